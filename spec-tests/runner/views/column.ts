// One engine's results, as the HTML report and the page show them.

import { causesOf, narrowed, type Cause } from '../causes/causes.js';
import { groupsOf } from '../causes/collections.js';
import { featuresOf, type Result } from '../causes/result.js';
import { tag, type Tag } from './tree.js';
import { skipReasonOf } from './wording.js';

export interface Column {
  /** As in a sentence. */
  title: string;
  /** The heading in a table, and the lines of small print under it. */
  name: string;
  details: string[];
  /** What else the reader must know of the run. */
  notes: string[];
  results: Result[];
  /** More results are to come. */
  isRunning: boolean;
  reproCommand(result: Result): string;
}

export const headingOf = ({ name, details }: Column): Tag =>
  tag(
    'div',
    { class: 'engine' },
    name + ' ',
    details.map((detail) => tag('small', {}, detail + ' ')),
  );

/** Why some cases did not simply pass. */
export interface Finding {
  kind: 'failure' | 'expected failure' | 'unexpected pass' | 'skip';
  results: Result[];
  /** Failures have one. */
  cause?: Cause | undefined;
  /** If it was cut down to one feature, the others that have it. */
  elsewhere?: string[];
}

export interface ExplainedColumn extends Column {
  findings: Finding[];
}

/** What needs attention comes first. With `ungrouped`, each failure is its own cause. */
export function explain(column: Column, ungrouped: boolean): ExplainedColumn {
  const findings: Finding[] = [];
  const add = (kind: Finding['kind'], results: Result[], cause?: Cause): void => {
    if (results.length) findings.push({ kind, results, cause });
  };
  const those = (status: Result['status'], listed: boolean): Result[] =>
    column.results.filter((result) => result.status === status && result.listed === listed);

  causesOf(those('fail', false), ungrouped).forEach((cause) => add('failure', cause.results, cause));
  add('unexpected pass', those('pass', true));
  causesOf(those('fail', true), ungrouped).forEach((cause) => add('expected failure', cause.results, cause));
  groupsOf(column.results, skipReasonOf).forEach((results) => add('skip', results));
  return Object.assign({ findings }, column);
}

/** The findings of one feature, with its own cases and examples. Of each kind, the largest comes first. */
export function findingsIn({ findings }: ExplainedColumn, feature: string): Finding[] {
  const isOwn = ({ testCase }: Result): boolean => testCase.feature === feature;
  const rank = ({ kind }: Finding): number => findings.findIndex((finding) => finding.kind === kind);
  return findings
    .filter(({ results }) => results.some(isOwn))
    .map(({ kind, results, cause }) => ({
      kind,
      results: results.filter(isOwn),
      cause: cause && narrowed(cause, results.filter(isOwn)),
      elsewhere: featuresOf(results.filter((result) => !isOwn(result))),
    }))
    .sort((a, b) => rank(a) - rank(b) || b.results.length - a.results.length);
}
