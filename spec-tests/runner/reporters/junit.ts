// JUnit XML has no standard, so this follows what GitLab, Jenkins and dorny/test-reporter read.

import { isUnexpected, type Result } from '../causes/result.js';
import { markup } from '../system/text.js';
import { listChanges } from '../views/changes.js';
import type { TitledRun } from '../views/run.js';
import { describeSetUp, evidenceOf, NOW_PASSES } from '../views/wording.js';
import type { ReportOptions } from './reporter.js';

/** JUnit has no word for an expected failure, so it is reported as skipped. */
const isSkipped = (result: Result): boolean => result.status !== 'pass' && !isUnexpected(result);

/** Jenkins reads the attribute, GitLab only the body, and dorny/test-reporter only the body's first line. */
const outcome = (tag: string, message: string, ...details: string[]): string =>
  `<${tag} message="${markup(message)}">${markup([message, ...details].filter(Boolean).join('\n'))}</${tag}>`;

function outcomeOf(result: Result, { reproCommand }: ReportOptions): string {
  const { status, message, testCase } = result;
  if (isSkipped(result)) return outcome('skipped', status === 'fail' ? `expected failure: ${message}` : message);
  if (!isUnexpected(result)) return '';
  if (status === 'pass') return outcome('failure', NOW_PASSES, testCase.description);
  return outcome('failure', message, ...evidenceOf(result), testCase.description, reproCommand(result));
}

function totalsOf(runs: TitledRun[]): string {
  const results = runs.flatMap((run) => run.results);
  const seconds = runs.reduce((sum, run) => sum + (run.seconds ?? 0), 0);
  const counts = `failures="${results.filter(isUnexpected).length}" skipped="${results.filter(isSkipped).length}"`;
  return `tests="${results.length}" ${counts} errors="0" time="${seconds.toFixed(3)}"`;
}

function propertiesOf(run: TitledRun, { comparisons }: ReportOptions): string[] {
  const changes = comparisons.filter(({ after }) => after === run).flatMap(listChanges);
  const properties = Object.entries({ changes: changes.join('\n'), 'set-up': describeSetUp(run) })
    .filter(([, value]) => value)
    .map(([name, value]) => `<property name="${name}" value="${markup(value)}"/>`);
  return properties.length ? [`    <properties>${properties.join('')}</properties>`] : [];
}

function suiteOf(run: TitledRun, options: ReportOptions): string[] {
  const { title, date, seconds = 0 } = run;
  // Cases run in batches and are not timed one by one. GitLab adds up their times, so each gets an equal share.
  const time = (seconds / run.results.length).toFixed(6);
  const cases = run.results.map((result) => {
    const { feature, file } = result.testCase;
    // Jenkins takes what is before the last dot as the package, and the rest as the class.
    const className = `${title}.${feature.replaceAll('.', ' ')}`;
    const attributes = `classname="${markup(className)}" name="${markup(file)}" time="${time}"`;
    return `    <testcase ${attributes}>${outcomeOf(result, options)}</testcase>`;
  });
  const timestamp = date ? ` timestamp="${markup(date.slice(0, 19))}"` : '';
  return [
    `  <testsuite name="${markup(title)}" ${totalsOf([run])}${timestamp}>`,
    ...propertiesOf(run, options),
    ...cases,
    '  </testsuite>',
  ];
}

export const junit = (runs: TitledRun[], options: ReportOptions): string =>
  [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="iterator-exact" ${totalsOf(runs)}>`,
    ...runs.flatMap((run) => suiteOf(run, options)),
    '</testsuites>\n',
  ].join('\n');
