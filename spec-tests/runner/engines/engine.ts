import type { Payload } from '../protocol/types.js';

/** A running engine. */
export interface Session {
  /** Resolves, with how it ended, once it has ended and its files are gone. */
  ended: Promise<string>;
  stop(): void;
}

export interface Engine {
  /** Its kind. */
  name: string;
  version: string;
  path: string;
  /** The most jobs for one launch: 1 where the engine cannot make realms. */
  batchSize: number;
  /** How much longer than a job it may take to start, in seconds. */
  startSeconds: number;
  launch(payload: Payload, timeout: number, onLine: (line: string) => void): Session;
}

export const labelOf = ({ name, version }: Pick<Engine, 'name' | 'version'>): string =>
  version === 'unknown' ? name : `${name} ${version}`;
