// What the hosts of command-line engines share.

import type { Host } from '../driver/host.js';

/** An engine that is run from the command line. */
export interface ShellHost extends Host {
  /** Prints a line. */
  send(line: string): void;
}

export const globalObject = (0, eval)('this') as { print?: (line: string) => void };
export const send = globalObject.print || console.log.bind(console);
