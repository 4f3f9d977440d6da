// Joins the parts of a run. Older reports do not say that they are shards, so parts are known by having no case in common.

import { groupsOf } from '../../causes/collections.js';
import { titleOf } from '../../engines/engine.js';
import { byFile, type Run } from '../../views/run.js';
import { describeSetUp, describeShards } from '../../views/wording.js';
import { warn } from '../../../../toolchain/errors.js';

/** The same for runs of one engine with one set-up. The suite's folder may differ from machine to machine. */
export const subjectOf = (run: Run): string =>
  JSON.stringify([run.name, run.version, run.label, run.userAgent, describeSetUp(run), !run.suite]);

const unique = (texts: string[]): string[] => [...new Set(texts)];

/** Nothing, if they are all there, or if a part does not say which it is. */
function shardsOf(parts: Run[]): string[] | undefined {
  if (!parts.every(({ shards }) => shards)) return undefined;
  const shards = unique(parts.flatMap((part) => part.shards!)).sort((a, b) => parseInt(a) - parseInt(b));
  const isWhole = shards.every((shard) => shard.endsWith(`/${shards.length}`));
  return isWhole ? undefined : shards;
}

function join(parts: Run[]): Run {
  const dates = parts.flatMap(({ date }) => date ?? []).sort();
  const times = parts.flatMap(({ seconds }) => seconds ?? []);
  return {
    ...parts[0],
    plain: parts.find(({ plain }) => plain)?.plain,
    date: dates.at(-1),
    seconds: times.length ? times.reduce((sum, seconds) => sum + seconds) : undefined,
    shards: shardsOf(parts),
    kept: unique(parts.flatMap(({ kept }) => kept)),
    sources: unique(parts.flatMap(({ sources = [] }) => sources)),
    results: parts.flatMap(({ results }) => results).sort((a, b) => (a.testCase.file < b.testCase.file ? -1 : 1)),
  };
}

/** In milliseconds. Without dates, all runs are as near as each other. */
const timeBetween = (a: Run, b: Run): number =>
  a.date && b.date ? Math.abs(Date.parse(a.date) - Date.parse(b.date)) : Number.MAX_SAFE_INTEGER;

/** Sorts the parts of one subject into its runs. */
function sortIntoRuns(parts: Run[]): Run[][] {
  const runs: Run[][] = [];
  for (const part of parts) {
    const own = byFile(part.results);
    const isApart = ({ results }: Run): boolean => !results.some(({ testCase }) => own.has(testCase.file));
    const [nearest, rival] = runs
      .filter((run) => run.every(isApart))
      .sort(([a], [b]) => timeBetween(a, part) - timeBetween(b, part));
    if (rival) {
      warn(
        `${part.sources} could be of the same run as ${nearest[0].sources} or as ${rival[0].sources}, and is taken ` +
          'with the first. To be sure, join each run into a JSON file of its own, and then compare those',
      );
    }
    if (nearest) nearest.push(part);
    else runs.push([part]);
  }
  return runs;
}

/** Older runs of a subject come first, if all have dates. Otherwise runs keep the order in which they were given. */
export function joinShards(parts: Run[]): Run[] {
  const joined = groupsOf(parts, subjectOf).flatMap((group) => {
    const runs = sortIntoRuns(group).map(join);
    return runs.every(({ date }) => date) ? runs.sort((a, b) => Date.parse(a.date!) - Date.parse(b.date!)) : runs;
  });
  for (const run of joined) {
    if (run.shards) warn(`of ${titleOf(run)}, the reports have only ${describeShards(run.shards)}`);
  }
  return joined;
}
