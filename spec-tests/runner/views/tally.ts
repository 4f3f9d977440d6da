// Counts of results, for the tables of every report.

import { has } from '../causes/collections.js';
import { count, type Result } from '../causes/result.js';

export function describeTotals({ results }: { results: Result[] }): string {
  const expected = results.filter(({ listed, status }) => listed && status === 'fail').length;
  const failed = `${count(results, 'fail')} failed${expected ? ` (${expected} as expected)` : ''}`;
  return `${count(results, 'pass')} passed, ${failed}, ${count(results, 'skip')} skipped`;
}

/** How one feature does on one engine. */
export interface Cell {
  /** `partial` has both passes and failures. With `absent`, the run had no case of the feature. */
  state: 'pass' | 'partial' | 'fail' | 'missing' | 'skip' | 'absent';
  /** Passed out of run, or a word. */
  text: string;
  results: Result[];
}

export function cellOf(all: Result[], feature: string): Cell {
  const results = all.filter(({ testCase }) => testCase.feature === feature);
  if (!results.length) return { state: 'absent', text: 'not run', results };
  const passed = count(results, 'pass');
  const failed = count(results, 'fail');
  if (failed && results.every(({ status, lacks }) => status !== 'fail' || has(lacks, feature))) {
    return { state: 'missing', text: 'missing', results };
  }
  if (!passed && !failed) return { state: 'skip', text: 'skipped', results };
  return { state: !failed ? 'pass' : passed ? 'partial' : 'fail', text: `${passed}/${passed + failed}`, results };
}
