// One run of the suite, as every report sees it. It may have just ended, or come from a stored report.

import type { Result } from '../causes/result.js';
import type { TestCase } from '../protocol/types.js';

/** Older reports record little of this. */
export interface Origin {
  /** When it ended, in ISO 8601. */
  date?: string | undefined;
  /** The folder of its cases, unless they are ours. */
  suite?: string | undefined;
  /** Each as I/N, if it ran only some parts. */
  shards?: string[] | undefined;
}

export interface Run extends Origin {
  name: string;
  version: string;
  label?: string | undefined;
  /** Of the browser that opened the page. */
  userAgent?: string | undefined;
  flags: string[];
  preludes: string[];
  withoutNatives: boolean;
  /** Its report does not say what the three fields above were, so they are empty. */
  isSetUpUnknown?: boolean;
  /** If each case ran as one plain script, why. */
  plain?: string | undefined;
  /** The features that the user's preludes left as the engine has them. */
  kept: string[];
  seconds?: number | undefined;
  /** The stored reports that it was read from. */
  sources?: string[];
  results: Result[];
}

export interface TitledRun extends Run {
  /** No other run in the report has the same. */
  title: string;
}

export const byFile = (results: Result[]): Map<string, Result> =>
  new Map(results.map((result) => [result.testCase.file, result]));

/** Each case that any of the runs has, in the order of their paths. */
export function casesOf(runs: { results: Result[] }[]): TestCase[] {
  const cases = new Map<string, TestCase>();
  runs.forEach(({ results }) => results.forEach(({ testCase }) => cases.set(testCase.file, testCase)));
  return Array.from(cases.values()).sort((a, b) => (a.file < b.file ? -1 : 1));
}
