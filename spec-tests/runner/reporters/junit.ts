import { titleOf } from '../engines/engine.js';
import { isUnexpected, type EngineRun, type Result } from '../results/result.js';
import { markup } from '../system/text.js';
import { describeSetUp, evidenceOf, NOW_PASSES } from './wording.js';

/** JUnit has no word for an expected failure, so it is reported as skipped. */
const isSkipped = (result: Result): boolean => result.status !== 'pass' && !isUnexpected(result);

function bodyOf(result: Result): string {
  const { status, message, testCase } = result;
  if (isUnexpected(result)) {
    return `<failure message="${markup(status === 'pass' ? NOW_PASSES : message)}">${markup([testCase.description, ...evidenceOf(result)].join('\n'))}</failure>`;
  }
  return isSkipped(result)
    ? `<skipped message="${status === 'fail' ? 'expected failure: ' : ''}${markup(message)}"/>`
    : '';
}

const counts = (results: Result[]): string =>
  `tests="${results.length}" failures="${results.filter(isUnexpected).length}" skipped="${results.filter(isSkipped).length}"`;

function propertiesOf(run: EngineRun): string[] {
  const setUp = describeSetUp(run);
  return setUp ? [`    <properties><property name="set-up" value="${markup(setUp)}"/></properties>`] : [];
}

export const junit = (runs: EngineRun[]): string =>
  [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="iterator-exact" ${counts(runs.flatMap(({ results }) => results))}>`,
    ...runs.flatMap((run) => [
      `  <testsuite name="${markup(titleOf(run))}" ${counts(run.results)}>`,
      ...propertiesOf(run),
      ...run.results.map((result) => {
        const { feature, file } = result.testCase;
        return `    <testcase classname="${markup(`${titleOf(run)} ${feature}`)}" name="${markup(file)}">${bodyOf(result)}</testcase>`;
      }),
      '  </testsuite>',
    ]),
    '</testsuites>\n',
  ].join('\n');
