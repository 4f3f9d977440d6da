import type { EngineRun, Result } from '../results/result.js';

export interface ReportOptions {
  colour: boolean;
  /** List each failure, not each cause. */
  allFailures: boolean;
  /** The command that writes a script to show this failure. */
  reproCommand(result: Result): string;
}

export type Reporter = (runs: EngineRun[], options: ReportOptions) => string;
