import type { Identity } from '../engines/engine.js';
import type { TestCase, Verdict } from '../protocol/types.js';

export interface Result extends Verdict {
  testCase: TestCase;
  /** It is in the expected-failure list for this engine. */
  listed: boolean;
  /** The features whose absence made it fail. */
  lacks: string[];
}

/** One engine, and what was loaded into it. */
export interface Subject extends Identity {
  preludes: string[];
  withoutNatives: boolean;
}

export interface EngineRun extends Subject {
  /** The features that the user's preludes left as the engine has them. */
  kept: string[];
  results: Result[];
}

export const count = (results: Result[], status: Verdict['status']): number =>
  results.filter((result) => result.status === status).length;

/** A failure that is not listed, or a pass that is. */
export const isUnexpected = ({ status, listed }: Result): boolean => status === (listed ? 'pass' : 'fail');
