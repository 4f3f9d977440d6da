import { CannotRun } from '../../../toolchain/errors.js';
import type { Payload } from '../protocol/types.js';

export interface Ending {
  /** It found no more to do, and exited. */
  clean: boolean;
  /** A signal ended it, or the engine that it wraps. */
  crashed?: boolean;
  /** As in "it ended with exit code 1". */
  text: string;
  /** The start of what it wrote to its standard error, which `text` includes. */
  words?: string;
}

/** A running engine. */
export interface Session {
  /** Resolves once it has ended and its files are gone. */
  ended: Promise<Ending>;
  stop(): void;
}

/** What reports and lists know an engine by. */
export interface Identity {
  /** Its kind. */
  name: string;
  version: string;
  /** The user's own name for it. */
  label?: string | undefined;
  flags: string[];
}

export const NO_REALMS = 'it cannot make a second realm';

export interface Launcher {
  /** The most jobs for one launch of the fast driver. */
  batchSize: number;
  /** How much longer than a job it may take to start, in seconds. */
  startSeconds: number;
  /** If the launcher knows better than the binary. */
  version?: string;
  /** It cannot be launched twice at once. */
  oneAtATime?: boolean;
  /** It ends a job that takes too long by itself, and starts the engine anew for each. */
  keepsTime?: boolean;
  /** What it prints may be held back until it exits, and so be lost if it hangs or crashes. */
  mayBuffer?: boolean;
  /** What to tell the user if it never runs our script. */
  requirement?: string;
  /** For an engine that needs setting up: starts it once and gives its version, or says what to do. */
  tryOut?(): Promise<string | undefined>;
  /** Why it is run the plain way, if it is. */
  plain?: string;
  /** Starts the fast driver, which gives each job a new realm. An engine that cannot make realms has none. */
  launch?(payload: Payload, timeout: number, onLine: (line: string) => void): Session;
  /** Starts it on a script file, for the plain way. A browser cannot do that. */
  startScript?(source: string, onLine: (line: string) => void): Session;
}

export type Engine = Identity & Omit<Launcher, 'version'> & { path: string };

export const kindAndVersion = ({ name, version }: Identity): string =>
  version === 'unknown' ? name : `${name} ${version}`;

export const titleOf = (engine: Identity): string =>
  engine.label ? `${engine.label} (${kindAndVersion(engine)})` : kindAndVersion(engine);

export const saidNothing = (engine: Engine, cause: string): CannotRun =>
  new CannotRun(
    `${titleOf(engine)} (${engine.path}) said nothing that shows it ran our script` +
      (engine.requirement ? `. ${engine.requirement}. This time, ${cause}` : `: ${cause}`),
  );
