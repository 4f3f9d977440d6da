// Which cases changed between two runs of one engine.

import { flatten, groupsOf } from '../causes/collections.js';
import { featuresOf, type Result } from '../causes/result.js';
import { byFile, type TitledRun } from './run.js';
import { tag, type Tag } from './tree.js';
import { counted, describeRun } from './wording.js';

type Status = Result['status'];

export interface Comparison {
  before: TitledRun;
  after: TitledRun;
  /** How many cases both ran. */
  shared: number;
  /** Those of them whose status differs, each with its later result. */
  changes: { was: Status; result: Result }[];
}

export function compare(before: TitledRun, after: TitledRun): Comparison {
  const earlier = byFile(before.results);
  const shared = after.results.filter(({ testCase }) => earlier.has(testCase.file));
  const changes = shared
    .map((result) => ({ was: earlier.get(result.testCase.file)!.status, result }))
    .filter(({ was, result }) => was !== result.status);
  return { before, after, shared: shared.length, changes };
}

export function describeComparison({ before, after, shared, changes }: Comparison): string {
  const alone = before.results.length + after.results.length - 2 * shared;
  const sentence = `${changes.length || 'None'} of ${counted(shared, 'case')} changed from ${before.title} to ${after.title}`;
  return alone ? `${sentence}; ${alone} more ran in only one of them` : sentence;
}

export const describeSides = ({ before, after }: Comparison): string[] => [
  `Before: ${describeRun(before)}`,
  `After: ${describeRun(after)}`,
];

/** Cases that changed in the same way. */
interface Shift {
  status: Status;
  title: string;
  results: Result[];
}

const WORST_FIRST: Status[] = ['fail', 'skip', 'pass'];
const THEN: Record<Status, string> = { pass: 'passed', fail: 'failed', skip: 'skipped' };
const NOW: Record<Status, string> = { pass: 'passing', fail: 'failing', skip: 'skipped' };

export const shiftsOf = ({ changes }: Comparison): Shift[] =>
  flatten(
    WORST_FIRST.map((status) =>
      groupsOf(changes, ({ was, result }) => (result.status === status ? was : '')).map((group) => ({
        status,
        title: `${group.length} now ${NOW[status]}, ${THEN[group[0].was]} before`,
        results: group.map(({ result }) => result),
      })),
    ),
  );

/** For formats that have room only for plain lines. */
export const listChanges = (comparison: Comparison): string[] => [
  describeComparison(comparison),
  ...comparison.changes.map(({ was, result }) => `${result.testCase.file}: ${was} -> ${result.status}`),
];

/** A longer list starts folded, so that the grid stays near. */
const MOST_UNFOLDED = 8;

const shiftView = ({ status, title, results }: Shift): Tag =>
  tag(
    'details',
    Object.assign({ class: 'cause' }, results.length <= MOST_UNFOLDED ? { open: '' } : undefined),
    tag('summary', {}, tag('b', { class: status }, title), tag('small', {}, featuresOf(results).join(', '))),
    tag('code', {}, results.map(({ testCase, message }) => testCase.file + (message && `\n  ${message}`)).join('\n')),
  );

export const changesView = (comparisons: Comparison[]): Tag =>
  tag(
    'section',
    { id: 'changes' },
    comparisons.map((comparison) => [
      tag('h2', {}, describeComparison(comparison)),
      tag(
        'p',
        {},
        describeSides(comparison).map((line) => tag('small', {}, line)),
      ),
      shiftsOf(comparison).map(shiftView),
    ]),
  );
