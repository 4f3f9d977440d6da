import type { Result } from '../results/result.js';
import { visible } from '../system/text.js';
import { listChanges } from '../views/changes.js';
import type { TitledRun } from '../views/run.js';
import { describeRun, evidenceOf, NOW_PASSES } from '../views/wording.js';
import type { ReportOptions } from './reporter.js';

const escape = (text: string): string => visible(text).replace(/[\\#]/g, '\\$&');

function pointOf(title: string, result: Result): string {
  const { status, message, listed } = result;
  if (status === 'skip') return `ok ${title} # SKIP ${escape(message)}`;
  if (status === 'pass' && !listed) return `ok ${title}`;
  const directive = status === 'fail' && listed ? ' # TODO expected failure' : '';
  // A JSON string, with nothing unprintable left in it, is a YAML string too.
  const field = (name: string, text: string): string => text && `  ${name}: ${visible(JSON.stringify(text))}\n`;
  const fields =
    field('message', status === 'pass' ? NOW_PASSES : message) + field('evidence', evidenceOf(result).join('\n'));
  return `not ok ${title}${directive}\n  ---\n${fields}  ...`;
}

export function tap(runs: TitledRun[], { comparisons }: ReportOptions): string {
  const points = runs
    .flatMap((run) => run.results.map((result) => ({ name: `${run.title}: ${result.testCase.file}`, result })))
    .map(({ name, result }, index) => pointOf(`${index + 1} - ${escape(name)}`, result));
  const comments = [...comparisons.flatMap(listChanges), ...runs.map(describeRun)].map((line) => `# ${visible(line)}`);
  return ['TAP version 13', `1..${points.length}`, ...comments, ...points, ''].join('\n');
}
