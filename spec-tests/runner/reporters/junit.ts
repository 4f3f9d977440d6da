import { labelOf } from '../engines/engine.js';
import { isUnexpected, type EngineRun, type Result } from '../results/run-suite.js';
import { markup, NOW_PASSES } from '../system/text.js';

/** JUnit has no word for an expected failure, so it is reported as skipped. */
const isSkipped = (result: Result): boolean => result.status !== 'pass' && !isUnexpected(result);

function bodyOf(result: Result): string {
  const { status, message, testCase } = result;
  if (isUnexpected(result)) {
    return `<failure message="${markup(status === 'pass' ? NOW_PASSES : message)}">${markup(testCase.description)}</failure>`;
  }
  return isSkipped(result)
    ? `<skipped message="${status === 'fail' ? 'expected failure: ' : ''}${markup(message)}"/>`
    : '';
}

const counts = (results: Result[]): string =>
  `tests="${results.length}" failures="${results.filter(isUnexpected).length}" skipped="${results.filter(isSkipped).length}"`;

export const junit = (runs: EngineRun[]): string =>
  [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="iterator-exact" ${counts(runs.flatMap(({ results }) => results))}>`,
    ...runs.flatMap((run) => [
      `  <testsuite name="${markup(labelOf(run))}" ${counts(run.results)}>`,
      ...run.results.map((result) => {
        const { feature, file } = result.testCase;
        return `    <testcase classname="${markup(`${labelOf(run)} ${feature}`)}" name="${markup(file)}">${bodyOf(result)}</testcase>`;
      }),
      '  </testsuite>',
    ]),
    '</testsuites>\n',
  ].join('\n');
