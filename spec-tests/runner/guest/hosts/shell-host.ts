import type { Host } from '../driver/host.js';

/** An engine that is run from the command line. */
export interface ShellHost extends Host {
  /** Prints a line. */
  send(line: string): void;
}
