// Finds the runs that are of the same engine, and so worth comparing.

import { groupsOf } from '../../causes/collections.js';
import { compare, type Comparison } from '../../views/changes.js';
import type { TitledRun } from '../../views/run.js';
import { describeSetUp } from '../../views/wording.js';
import { subjectOf } from './join.js';

/** Any program can be a `shell`, so there only a label tells which engine it is. */
const engineOf = ({ name, label }: TitledRun): string => (name === 'shell' ? `shell ${label}` : name);

/** Ever looser ways to be the same engine. Each makes a pair only where just two runs are alike in that way. */
const LIKENESSES: ((run: TitledRun) => unknown[])[] = [
  (run) => [run.label, run.version.split('.')[0], describeSetUp(run)],
  (run) => [run.label, run.version],
  (run) => [run.label, describeSetUp(run)],
  () => [],
];

export function compareRuns(runs: TitledRun[]): Comparison[] {
  const series = groupsOf(runs, subjectOf).filter(({ length }) => length > 1);
  for (const likeness of LIKENESSES) {
    const groups = groupsOf(runs, (run) => JSON.stringify([engineOf(run), likeness(run)]));
    const paired = series.flat();
    series.push(...groups.filter((group) => group.length === 2 && !group.some((run) => paired.includes(run))));
  }
  return series
    .flatMap((group) => group.slice(1).map((after, index) => compare(group[index], after)))
    .filter(({ shared }) => shared > 0)
    .sort((a, b) => runs.indexOf(a.after) - runs.indexOf(b.after));
}
