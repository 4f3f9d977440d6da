import type { Result } from '../causes/result.js';
import type { Identity } from '../engines/engine.js';

export type { Result };

/** One engine, and what was loaded into it. */
export interface Subject extends Identity {
  preludes: string[];
  withoutNatives: boolean;
  /** Why it was run the plain way, if it was. */
  plain?: string | undefined;
}

export interface EngineRun extends Subject {
  /** The features that the user's preludes left as the engine has them. */
  kept: string[];
  results: Result[];
}
