// causes/ and views/ also run in the page that `page` writes, so like protocol/ they keep to ES2015.

import { features } from '../../../polyfill/features.js';
import type { TestCase, Verdict } from '../protocol/types.js';

export interface Result extends Verdict {
  testCase: TestCase;
  /** It is in the expected-failure list for this engine. */
  listed: boolean;
  /** The features whose absence made it fail. */
  lacks: string[];
}

export const count = (results: Result[], status: Verdict['status']): number =>
  results.filter((result) => result.status === status).length;

/** A failure that is not listed, or a pass that is. */
export const isUnexpected = ({ status, listed }: Result): boolean => status === (listed ? 'pass' : 'fail');

const STANDARD_ORDER = ['Iterator'].concat(features.map(({ name }) => name));

/** Each name once: the standard's features in their order, then the rest as they come. */
export const inTableOrder = (names: string[]): string[] =>
  Array.from(new Set(STANDARD_ORDER.filter((name) => names.indexOf(name) >= 0).concat(names)));

export const featuresOf = (results: Result[]): string[] =>
  inTableOrder(results.map(({ testCase }) => testCase.feature));
