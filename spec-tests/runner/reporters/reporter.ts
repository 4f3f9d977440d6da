import type { EngineRun, Result } from '../results/result.js';
import type { Comparison } from '../views/changes.js';
import type { TitledRun } from '../views/run.js';

export interface TimedRun extends EngineRun {
  seconds: number;
}

export interface ReportOptions {
  /** Of the terminal. A file or a pipe has no limit. */
  width: number;
  colour: boolean;
  /** List each failure, not each cause. */
  allFailures: boolean;
  /** What changed between runs of one engine, which a report says first. */
  comparisons: Comparison[];
  /** The command that writes a script to show this failure. */
  reproCommand(result: Result): string;
}

export type Reporter = (runs: TitledRun[], options: ReportOptions) => string;
