import { specLink } from '../protocol/spec-link.js';
import { labelOf } from '../engines/engine.js';
import { isUnexpected, type EngineRun } from '../results/run-suite.js';
import { describeTotals, featureTable } from './tally.js';
import { NOW_PASSES, visible } from '../system/text.js';

const CODES = { pass: 32, fail: 31, skip: 33, bold: 1, dim: 2 };
type Paint = (style: keyof typeof CODES, text: string) => string;

function table(runs: EngineRun[], paint: Paint): string[] {
  const labels = runs.map((run) => visible(labelOf(run)));
  const width = Math.max(9, ...featureTable(runs).map(({ feature }) => feature.length));
  const fit = (text: string, column: number): string => text.padStart(Math.max(labels[column].length, 9) + 2);
  return [
    paint('bold', 'feature'.padEnd(width) + labels.map(fit).join('')),
    ...featureTable(runs).map(
      ({ feature, cells }) =>
        feature.padEnd(width) + cells.map(({ text, status }, column) => paint(status, fit(text, column))).join(''),
    ),
  ];
}

function details(run: EngineRun, paint: Paint): string[] {
  const unexpected = run.results.filter(isUnexpected);
  const folded = unexpected.filter(
    ({ status, testCase }) => status === 'fail' && run.missing.includes(testCase.feature),
  );
  const lines = unexpected
    .filter((result) => !folded.includes(result))
    .flatMap(({ status, message, testCase }) => [
      `  ${paint('fail', status === 'fail' ? 'FAIL' : 'UNEXPECTED PASS')} ${visible(testCase.file)}`,
      ...(testCase.description ? [`    ${visible(testCase.description)}`] : []),
      `    ${status === 'fail' ? visible(message) : NOW_PASSES}`,
      `    ${paint('dim', specLink(testCase))}`,
    ]);
  if (folded.length) {
    const names = run.missing.filter((name) => folded.some(({ testCase }) => testCase.feature === name));
    lines.push(`  ${paint('fail', 'MISSING')} ${names.join(', ')} (${folded.length} failed)`);
  }
  const skips = run.results.filter(({ status }) => status === 'skip').map(({ message }) => message);
  for (const reason of new Set(skips)) {
    lines.push(`  ${paint('skip', 'SKIP')} ${skips.filter((other) => other === reason).length}, because ${reason}`);
  }
  return lines.length ? [paint('bold', visible(labelOf(run))), ...lines, ''] : [];
}

export const summary = (runs: EngineRun[]): string =>
  runs.map((run) => `${visible(labelOf(run))}: ${describeTotals(run)}\n`).join('');

export function pretty(runs: EngineRun[], colour: boolean): string {
  const paint: Paint = (style, text) => (colour ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text);
  return [...runs.flatMap((run) => details(run, paint)), ...table(runs, paint), '', summary(runs)].join('\n');
}
