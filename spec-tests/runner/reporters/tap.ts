import { labelOf } from '../engines/engine.js';
import type { EngineRun, Result } from '../results/run-suite.js';
import { NOW_PASSES, visible } from '../system/text.js';

const escape = (text: string): string => visible(text).replace(/[\\#]/g, '\\$&');

function pointOf(title: string, { status, message, listed }: Result): string {
  if (status === 'skip') return `ok ${title} # SKIP ${escape(message)}`;
  if (status === 'pass' && !listed) return `ok ${title}`;
  const directive = status === 'fail' && listed ? ' # TODO expected failure' : '';
  // A JSON string, with nothing unprintable left in it, is a YAML string too.
  const text = visible(JSON.stringify(status === 'pass' ? NOW_PASSES : message));
  return `not ok ${title}${directive}\n  ---\n  message: ${text}\n  ...`;
}

export function tap(runs: EngineRun[]): string {
  const points = runs
    .flatMap((run) => run.results.map((result) => ({ name: `${labelOf(run)}: ${result.testCase.file}`, result })))
    .map(({ name, result }, index) => pointOf(`${index + 1} - ${escape(name)}`, result));
  return ['TAP version 13', `1..${points.length}`, ...points, ''].join('\n');
}
