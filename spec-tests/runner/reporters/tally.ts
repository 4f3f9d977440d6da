import { inTableOrder } from '../suite/features.js';
import { count, type EngineRun, type Result } from '../results/result.js';

export function describeTotals({ results }: EngineRun): string {
  const expected = count(
    results.filter(({ listed }) => listed),
    'fail',
  );
  const failed = `${count(results, 'fail')} failed${expected ? ` (${expected} as expected)` : ''}`;
  return `${count(results, 'pass')} passed, ${failed}, ${count(results, 'skip')} skipped`;
}

export interface Cell {
  text: string;
  status: Result['status'];
}

function cellOf({ results }: EngineRun, feature: string): Cell {
  const own = results.filter(({ testCase }) => testCase.feature === feature);
  const [passed, failed] = [count(own, 'pass'), count(own, 'fail')];
  if (failed && own.every(({ status, lacks }) => status !== 'fail' || lacks.includes(feature)))
    return { text: 'missing', status: 'fail' };
  if (!passed && !failed) return { text: 'skipped', status: 'skip' };
  return { text: `${passed}/${passed + failed}`, status: failed ? 'fail' : 'pass' };
}

/** A row for each feature that has a case, with a cell for each engine: passed out of run. */
export const featureTable = (runs: EngineRun[]): { feature: string; cells: Cell[] }[] =>
  inTableOrder(runs[0].results.map(({ testCase }) => testCase.feature)).map((feature) => ({
    feature,
    cells: runs.map((run) => cellOf(run, feature)),
  }));
