import { titleOf } from '../engines/engine.js';
import { specLink } from '../protocol/spec-link.js';
import { causesOf, type Cause } from '../results/causes.js';
import { isUnexpected, type EngineRun, type Result } from '../results/result.js';
import { guestScript } from '../system/assets.js';
import { markup } from '../system/text.js';
import { htmlDocument } from './document.js';
import type { ReportOptions } from './reporter.js';
import { describeTotals, featureTable } from './tally.js';
import { describeKept, describeSetUp, evidenceOf, NOW_PASSES } from './wording.js';

const element = (tag: string, text: string, attributes = ''): string => `<${tag}${attributes}>${markup(text)}</${tag}>`;

const explain = (result: Result): string =>
  element('code', [result.status === 'pass' ? NOW_PASSES : result.message, ...evidenceOf(result)].join('\n'));

function causeItem(
  { kind, title, features, results, example }: Cause,
  { reproCommand, allFailures }: ReportOptions,
): string {
  const { testCase } = example;
  const tally = kind === 'case' ? '' : `${results.length} failed: ${features.join(', ')}`;
  return [
    `<details class="cause"${allFailures ? ' open' : ''}><summary>${element('b', title)}${element('small', tally || testCase.description)}</summary>`,
    kind === 'case' ? '' : `<p>For example, ${markup(testCase.file)}${element('small', testCase.description)}</p>`,
    explain(example),
    `<p><a href="${markup(specLink(testCase))}">The specification</a>. To file it:</p>`,
    element('code', reproCommand(example)),
    '</details>',
  ].join('');
}

function engineSection(run: EngineRun, options: ReportOptions): string {
  const failures = run.results.filter((result) => result.status === 'fail' && isUnexpected(result));
  const notes = [describeSetUp(run), run.kept.length ? describeKept(run.kept) : ''].filter(Boolean);
  return [
    `<section>${element('h2', titleOf(run))}<p>${describeTotals(run)}${notes.map((note) => element('small', note)).join('')}</p>`,
    ...causesOf(failures, options.allFailures).map((cause) => causeItem(cause, options)),
    '</section>',
  ].join('\n');
}

/** On a narrow screen the cells of a row are stacked, and each shows its engine's name. */
function resultCell(result: Result, run: EngineRun): string {
  const { status, listed } = result;
  const open = (style: string): string => `<td class="${style}" data-engine="${markup(titleOf(run))}">`;
  if (status === 'pass' && !listed) return `${open('pass')}pass</td>`;
  const label = !listed || status === 'skip' ? status : status === 'fail' ? 'expected failure' : 'unexpected pass';
  return `${open(status === 'skip' ? status : 'fail')}<details><summary>${label}</summary>${explain(result)}</details></td>`;
}

export function html(runs: EngineRun[], options: ReportOptions): string {
  const table = (id: string, first: string, rows: string[]): string => {
    const head = [first, ...runs.map(titleOf)].map((title) => element('th', title)).join('');
    const body = rows.map((row) => `<tr>${row}</tr>\n`).join('');
    return `<div class="wide"><table id="${id}"><thead><tr>${head}</tr></thead><tbody>\n${body}</tbody></table></div>`;
  };
  const featureRows = featureTable(runs).map(
    ({ feature, cells }) =>
      element('td', feature) + cells.map(({ text, status }) => element('td', text, ` class="${status}"`)).join(''),
  );
  const caseRows = runs[0].results.map(
    ({ testCase }, index) =>
      `<td>${element('a', testCase.file, ` href="${markup(specLink(testCase))}"`)}${element('small', testCase.description)}</td>` +
      runs.map((run) => resultCell(run.results[index], run)).join(''),
  );
  const body = [
    `<div id="causes">${runs.map((run) => engineSection(run, options)).join('\n')}</div>`,
    '<h2>Features</h2>',
    table('totals', 'Feature', featureRows),
    '<h2>Cases</h2>',
    '<label>Filter <input id="filter" type="search"></label>',
    '<label><input id="failures" type="checkbox"> Failures only</label> <span id="shown"></span>',
    table('cases', 'Case', caseRows),
  ];
  return htmlDocument('Iterator conformance report', body.join('\n'), guestScript('report'));
}
