import type { Job, Outcome, TestCase, Verdict } from './types.js';

export const plainJob = (source: string, bare: boolean): Job => ({
  source,
  includes: [],
  strict: false,
  async: false,
  bare,
});

/** A job for each mode that the case's flags allow. */
export const jobsOf = ({ source, includes, flags }: TestCase): Job[] => {
  const has = (flag: string): boolean => flags.indexOf(flag) >= 0;
  const modes = has('onlyStrict') ? [true] : has('noStrict') || has('raw') ? [false] : [false, true];
  return modes.map((strict) => ({ source, includes, strict, async: has('async'), bare: false }));
};

const failureOf = ({ negative }: TestCase, { kind, name, text }: Outcome): string => {
  if (kind === 'finished') return negative && `expected a ${negative}, but nothing was thrown`;
  if (kind === 'threw' && negative) return name === negative ? '' : `expected a ${negative}, got ${name}: ${text}`;
  return (name ? `${name}: ${text}` : text) || 'it threw an empty value';
};

/** `outcomes` are those of `jobsOf(testCase)`. */
export const judge = (testCase: TestCase, outcomes: Outcome[]): Verdict => {
  const failures = outcomes.map((outcome) => failureOf(testCase, outcome));
  const failed = failures.filter(Boolean);
  if (!failed.length) return { status: 'pass', message: '' };
  const only = failed.length < failures.length ? `(${failures[0] ? 'sloppy' : 'strict'} mode only) ` : '';
  return { status: 'fail', message: only + failed[0] };
};
