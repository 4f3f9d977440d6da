// The JSON report, which the command writes and the page downloads.

import { causesOf } from '../causes/causes.js';
import { count, type Result } from '../causes/result.js';
import type { Comparison } from './changes.js';
import { casesOf, type Run } from './run.js';

export const FORMAT_VERSION = 1;

/** JSON leaves these as they are, but a terminal would act on them. */
const CONTROLS = /[\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g;

const escaped = (character: string): string => '\\u' + ('00' + character.charCodeAt(0).toString(16)).slice(-4);

/** Every JSON output of the command has this form. */
export const jsonDocument = (fields: object): string =>
  JSON.stringify(Object.assign({ formatVersion: FORMAT_VERSION }, fields), null, 2).replace(CONTROLS, escaped) + '\n';

export function subjectFields(subject: Omit<Run, 'kept' | 'results'>): object {
  const { name, version, label, userAgent, flags, preludes, withoutNatives, plain } = subject;
  return Object.assign(
    { name, version, label, userAgent },
    subject.isSetUpUnknown ? undefined : { flags, preludes, withoutNatives },
    { plain },
  );
}

const unlessEmpty = <Item>(items: Item[]): Item[] | undefined => (items.length ? items : undefined);

function resultFields(result: Result, cause: string | undefined): object {
  const { testCase, status, message, location, thrownAt, printed } = result;
  const [listed, lacks] = [result.listed || undefined, unlessEmpty(result.lacks)];
  return { file: testCase.file, status, message, listed, cause, lacks, location, thrownAt, printed };
}

function engineFields(run: Run): object {
  const { date, seconds, suite, shards, results } = run;
  const titles = new Map<Result, string>();
  causesOf(results.filter(({ status }) => status === 'fail'))
    .filter(({ kind }) => kind !== 'case')
    .forEach((cause) => cause.results.forEach((result) => titles.set(result, cause.title)));
  return Object.assign(subjectFields(run), {
    date,
    seconds: seconds && Number(seconds.toFixed(3)),
    suite,
    shards,
    kept: unlessEmpty(run.kept),
    passed: count(results, 'pass'),
    failed: count(results, 'fail'),
    skipped: count(results, 'skip'),
    results: results.map((result) => resultFields(result, titles.get(result))),
  });
}

const changeFields = (runs: Run[], { before, after, changes }: Comparison): object => ({
  before: runs.indexOf(before),
  after: runs.indexOf(after),
  cases: changes.map(({ was, result }) => ({ file: result.testCase.file, before: was, after: result.status })),
});

export function jsonReport(runs: Run[], comparisons: Comparison[]): string {
  // Whoever reads the report has our own cases, but may not have those of another suite.
  const others = casesOf(runs.filter(({ suite }) => suite));
  return jsonDocument({
    changes: unlessEmpty(comparisons.map((comparison) => changeFields(runs, comparison))),
    engines: runs.map(engineFields),
    cases: unlessEmpty(others.map(({ file, description, esid }) => ({ file, description, esid }))),
  });
}
