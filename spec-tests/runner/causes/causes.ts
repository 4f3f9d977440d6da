// Groups failures by what caused them.

import { flatten, groupsOf, last } from './collections.js';
import { knownFaultOf } from './known-faults.js';
import { inTableOrder, type Result } from './result.js';

export interface Cause {
  /** `case` is a failure that has nothing in common with another. */
  kind: 'missing' | 'fault' | 'template' | 'error' | 'case';
  title: string;
  /** Those that are missing, or else those whose cases fail. */
  features: string[];
  results: Result[];
  example: Result;
}

const nameOf = ({ testCase }: Result): string => last(testCase.file.split('/')).replace(/\.js$/, '');

/** Its message, as it would read for any other method. */
const wordingOf = ({ message, testCase }: Result): string => message.split(last(testCase.feature.split('.'))).join('');

/** Unrelated checks fail in the same words, so those are left out. One line of a prelude is one cause. */
function errorOf({ message, thrownAt }: Result): string | undefined {
  if (thrownAt) return `${thrownAt.file}:${thrownAt.line} ${message}`;
  return /^(Syntax|Reference)Error/.test(message) ? message : undefined;
}

/** A prelude or a harness file that throws as it loads is to blame, whichever case was to follow. */
const loaderOf = ({ message }: Result): string | undefined =>
  (/^(?:\(\w+ mode only\) )?(the (?:prelude .*?|polyfill|async helpers|harness file \S+)) threw: /.exec(message) ||
    [])[1];

interface Rule {
  kind: Cause['kind'];
  /** Failures with the same key share a cause. Those with none are left to the next rule. */
  keyOf(result: Result): string | undefined;
  /** Whether failures with the same key are enough to show a cause. */
  holds?(results: Result[]): boolean;
  titleOf(example: Result): string;
}

const RULES: Rule[] = [
  { kind: 'error', keyOf: loaderOf, titleOf: (example) => `${loaderOf(example)} throws` },
  { kind: 'missing', keyOf: ({ lacks }) => lacks[0] && 'missing', titleOf: () => 'not implemented' },
  { kind: 'fault', keyOf: knownFaultOf, titleOf: (example) => knownFaultOf(example)! },
  {
    kind: 'template',
    keyOf: (result) => `${nameOf(result)} ${wordingOf(result)}`,
    holds: (results) => new Set(results.map(({ testCase }) => testCase.feature)).size > 1,
    titleOf: (example) => `${nameOf(example)}, in several methods`,
  },
  {
    kind: 'error',
    keyOf: errorOf,
    holds: (results) => results.length > 1,
    titleOf: () => 'the same error in several cases',
  },
  { kind: 'case', keyOf: ({ testCase }) => testCase.file, titleOf: ({ testCase }) => testCase.file },
];

function causeFrom({ kind, titleOf }: Pick<Rule, 'kind' | 'titleOf'>, results: Result[]): Cause {
  const features = flatten(results.map(({ lacks, testCase }) => (kind === 'missing' ? lacks : [testCase.feature])));
  // The shortest makes the best bug report.
  const size = ({ testCase, message }: Result): number => testCase.source.length + message.length;
  const example = results.reduce((best, result) => (size(result) < size(best) ? result : best));
  return { kind, title: titleOf(example), features: inTableOrder(features), results, example };
}

/** The same cause, told by only some of its failures. */
export const narrowed = (cause: Cause, results: Result[]): Cause =>
  causeFrom({ kind: cause.kind, titleOf: () => cause.title }, results);

/** Missing features come first, then the causes that fail the most cases. With `ungrouped`, each failure is its own. */
export function causesOf(failures: Result[], ungrouped = false): Cause[] {
  const left = new Set(failures);
  const byRule = RULES.slice(ungrouped ? -1 : 0).map((rule) => {
    const held = groupsOf(Array.from(left), rule.keyOf).filter((results) => !rule.holds || rule.holds(results));
    flatten(held).forEach((result) => left.delete(result));
    return held.map((results) => causeFrom(rule, results));
  });
  const rank = ({ kind, results }: Cause): number => (kind === 'missing' ? failures.length + 1 : results.length);
  return flatten(byRule).sort((a, b) => rank(b) - rank(a));
}
