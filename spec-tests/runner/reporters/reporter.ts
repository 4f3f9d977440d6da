import type { EngineRun, Result } from '../results/result.js';

export interface TimedRun extends EngineRun {
  seconds: number;
  date?: string | undefined;
  suite?: string | undefined;
  shards?: string[] | undefined;
}

export interface ReportOptions {
  /** Of the terminal. A file or a pipe has no limit. */
  width: number;
  colour: boolean;
  /** List each failure, not each cause. */
  allFailures: boolean;
  /** The command that writes a script to show this failure. */
  reproCommand(result: Result): string;
}

export type Reporter = (runs: TimedRun[], options: ReportOptions) => string;
