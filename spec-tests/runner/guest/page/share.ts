// The two ways in which a result leaves the page: a few lines of text, and the JSON that `iterator-exact report` reads.

import { featuresOf } from '../../causes/result.js';
import { jsonReport } from '../../views/json.js';
import type { Run } from '../../views/run.js';
import { cellOf, describeTotals } from '../../views/tally.js';
import { describeDate, describeSetUp } from '../../views/wording.js';
import { data } from './data.js';
import type { PageRun } from './run.js';

/** Each kind of engine, as the command names it. A browser also claims to be those below it. */
const BROWSERS: [string, RegExp][] = [
  ['edge', /\bEdgA?\/(\d+)/],
  ['firefox', /\bFirefox\/([\d.]+)/],
  ['chromium', /Chrome\/(\d+)/],
  ['safari', /\b(?:Macintosh|iPhone|iPad)\b.*\bVersion\/([\d.]+)/],
  ['webkit', /\bAppleWebKit\//],
];

function identify(userAgent: string): Pick<Run, 'name' | 'version' | 'userAgent'> {
  const [name, pattern] = BROWSERS.find(([, sign]) => sign.test(userAgent)) || ['browser', /^/];
  return { name, version: pattern.exec(userAgent)![1] || 'unknown', userAgent };
}

export function toRecord({ hasPolyfill, results, date, seconds }: PageRun, kept: string[]): Run {
  const preludes = data.setUp.preludes.concat(hasPolyfill ? data.polyfill.map(({ file }) => file) : []);
  const rest = { preludes, suite: data.suite, kept, results, date, seconds };
  return Object.assign(identify(navigator.userAgent), data.setUp, rest);
}

function summariseRun(run: Run): string[] {
  const cells = featuresOf(run.results).map((feature) => ({ feature, cell: cellOf(run.results, feature) }));
  const missing = cells.filter(({ cell }) => cell.state === 'missing').map(({ feature }) => feature);
  const faulty = cells
    .filter(({ cell }) => cell.state === 'partial' || cell.state === 'fail')
    .map(({ feature, cell }) => `${feature} (${cell.text} pass)`);
  const line = (title: string, items: string[]): string => (items.length ? `  ${title}: ${items.join(', ')}` : '');
  const subject = [run.name + (run.version === 'unknown' ? '' : ` ${run.version}`), describeSetUp(run)];
  return [
    `${subject.filter(Boolean).join(', ')}: ${describeTotals(run)}`,
    line('Missing', missing),
    line('Failing', faulty),
  ].filter(Boolean);
}

export const summarise = (runs: Run[]): string =>
  [`Iterator conformance, by iterator-exact, ${describeDate(runs[0].date!)}`, navigator.userAgent]
    .concat(...runs.map(summariseRun))
    .join('\n');

export function download(runs: Run[]): void {
  const { name, version, date } = runs[0];
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([jsonReport(runs, [])], { type: 'application/json' }));
  link.download = `iterator-exact-${name}${version === 'unknown' ? '' : `-${version}`}-${date!.slice(0, 10)}.json`;
  // Older browsers follow only a link that is in the document.
  document.body.appendChild(link).click();
  link.remove();
}
