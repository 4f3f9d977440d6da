// Turns a stored report back into runs. No path that it names is opened, unless it is that of one of our own cases.

import { lackedBy } from '../../causes/absence.js';
import { featuresOf, type Result } from '../../causes/result.js';
import type { TestCase } from '../../protocol/types.js';
import { listCases, OWN_SUITE } from '../../suite/checkout.js';
import { ASYNC_TAG, featureOf } from '../../suite/features.js';
import { loadCase } from '../../suite/load.js';
import type { Run } from '../../views/run.js';
import type { StoredEngine, StoredReport, StoredResult } from './shape.js';

/** Stands for the folder of a suite that is not ours, since older reports do not name it. */
const SOME_SUITE = 'path/to/suite';

let ownFiles: Set<string> | undefined;
const ownCases = new Map<string, TestCase>();

const isOwn = (file: string): boolean => (ownFiles ??= new Set(listCases(OWN_SUITE, 'test'))).has(file);

function ownCase(file: string): TestCase {
  if (!ownCases.has(file)) ownCases.set(file, loadCase(file, undefined).cases[0]);
  return ownCases.get(file)!;
}

/** A case of another suite, or of a later release. */
const unseenCase = (file: string, { description = '', esid = '' } = {}): TestCase => ({
  file,
  feature: featureOf(file, [ASYNC_TAG]),
  description,
  esid,
  tags: [],
  flags: [],
  includes: [],
  source: '',
});

/** How our harness and the engines say that a feature is not there at all. */
const SAYS_MISSING = /: expected a function, but it is missing$|^ReferenceError: .*\b(Async)?Iterator\b/;

/** Older reports do not say which features a failure lacked, but their causes and messages show it. */
function addLacks(results: Result[], stored: StoredResult[], { isSetUpUnknown, suite }: Run): void {
  // The first release recorded neither set-ups nor causes, so any of its failures may be such a one.
  const suspects = results.filter(
    ({ status }, index) => status === 'fail' && (isSetUpUnknown || stored[index].cause === 'not implemented'),
  );
  // A case of a feature that is there may lack another, as when it lists the keys of the prototype.
  const missing = featuresOf(
    suspects.filter(({ message }) => (suite && !isSetUpUnknown) || SAYS_MISSING.test(message)),
  );
  for (const result of suspects) {
    const lacks = lackedBy(result.testCase, result.message, missing, !!suite);
    result.lacks = lacks.length || isSetUpUnknown ? lacks : [result.testCase.feature];
  }
}

function restoreRun(engine: StoredEngine, { cases = [] }: StoredReport, path: string): Run {
  const { name, version, label, userAgent, plain, date, seconds, shards } = engine;
  const suite = engine.suite ?? (date || engine.results.some(({ file }) => isOwn(file)) ? undefined : SOME_SUITE);
  const described = new Map(cases.map((entry) => [entry.file, entry]));
  const results = engine.results.map(
    ({ file, status, message, listed = false, lacks = [], location, thrownAt, printed }): Result => ({
      testCase: !suite && isOwn(file) ? ownCase(file) : unseenCase(file, described.get(file)),
      status,
      message,
      listed,
      lacks,
      location,
      thrownAt,
      printed,
      strictOnly: message.startsWith('(strict mode only)'),
    }),
  );
  const run: Run = {
    name,
    version,
    label: label || undefined,
    userAgent,
    flags: engine.flags ?? [],
    preludes: engine.preludes ?? [],
    withoutNatives: engine.withoutNatives ?? false,
    isSetUpUnknown: !engine.preludes,
    plain,
    kept: engine.kept ?? [],
    date: date && new Date(date).toISOString(),
    seconds,
    suite,
    shards,
    sources: [path],
    results,
  };
  if (!results.some(({ lacks }) => lacks.length)) addLacks(results, engine.results, run);
  return run;
}

export const restoreRuns = (report: StoredReport, path: string): Run[] =>
  report.engines.map((engine) => restoreRun(engine, report, path));
