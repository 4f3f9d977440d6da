// For each engine, why its cases did not pass.

import type { Cause } from '../causes/causes.js';
import { featuresOf } from '../causes/result.js';
import { specLink } from '../protocol/spec-link.js';
import type { ExplainedColumn, Finding } from './column.js';
import { describeTotals } from './tally.js';
import { tag, type Tag } from './tree.js';
import { accountOf, NOW_PASSES, skipReasonOf } from './wording.js';

const VERBS: Record<Finding['kind'], string> = {
  failure: 'failed',
  'expected failure': 'failed as expected',
  'unexpected pass': 'passed',
  skip: 'skipped',
};

function causeBody({ kind, example }: Cause, column: ExplainedColumn): Tag {
  const { testCase } = example;
  const specification = tag('a', { href: specLink(testCase) }, 'Read the specification');
  return tag(
    'div',
    {},
    kind !== 'case' && tag('p', {}, `For example, ${testCase.file}`, tag('small', {}, testCase.description)),
    tag('code', {}, accountOf(example)),
    tag('p', {}, specification, ', or write a script for a bug report:'),
    tag(
      'div',
      { class: 'command' },
      tag('code', {}, column.reproCommand(example)),
      tag('button', { class: 'needs-script', 'aria-live': 'polite', title: 'Copy this command' }, 'Copy'),
    ),
  );
}

function describeExtent({ kind, results, cause, elsewhere }: Finding): string {
  const tally = `${results.length} ${VERBS[kind]}: ${(cause ? cause.features : featuresOf(results)).join(', ')}`;
  if (cause && cause.kind === 'case') return `${tally}. ${cause.example.testCase.description}`;
  const isShared = elsewhere && elsewhere.length && !(cause && cause.kind === 'missing');
  return isShared ? `${tally}. Also seen in ${elsewhere.join(', ')}` : tally;
}

export function findingView(finding: Finding, column: ExplainedColumn, { open }: { open: boolean }): Tag {
  const { kind, results, cause } = finding;
  const title = cause ? cause.title : kind === 'skip' ? skipReasonOf(results[0]) : NOW_PASSES;
  return tag(
    'details',
    Object.assign({ class: kind === 'failure' ? 'cause' : 'cause other' }, open ? { open: '' } : undefined),
    tag('summary', {}, tag('b', {}, title), tag('small', {}, describeExtent(finding))),
    cause ? causeBody(cause, column) : tag('code', {}, results.map(({ testCase }) => testCase.file).join('\n')),
  );
}

export const causesView = (columns: ExplainedColumn[], open: boolean): Tag =>
  tag(
    'section',
    { id: 'causes' },
    tag('h2', { tabindex: '-1' }, 'Causes'),
    columns.map((column) =>
      tag(
        'section',
        {},
        tag('h3', {}, column.title),
        tag(
          'p',
          {},
          describeTotals(column),
          column.notes.map((note) => tag('small', {}, note)),
        ),
        column.findings.map((finding) => findingView(finding, column, { open })),
      ),
    ),
  );
