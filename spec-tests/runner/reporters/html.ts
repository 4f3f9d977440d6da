import { guestScript } from '../system/assets.js';
import { specLink } from '../protocol/spec-link.js';
import { labelOf } from '../engines/engine.js';
import type { EngineRun, Result } from '../results/run-suite.js';
import { htmlDocument } from './document.js';
import { describeTotals, featureTable } from './tally.js';
import { markup, NOW_PASSES } from '../system/text.js';

function resultCell({ status, message, listed }: Result): string {
  if (status === 'pass' && !listed) return '<td class="pass">pass</td>';
  const label = status === 'fail' && listed ? 'expected failure' : status;
  const text = markup(status === 'pass' ? NOW_PASSES : message);
  return `<td class="${status === 'skip' ? status : 'fail'}"><details><summary>${label}</summary><code>${text}</code></details></td>`;
}

export function html(runs: EngineRun[]): string {
  const table = (id: string, first: string, rows: string[]): string => {
    const head = [first, ...runs.map(labelOf)].map((label) => `<th>${markup(label)}</th>`).join('');
    const body = rows.map((row) => `<tr>${row}</tr>\n`).join('');
    return `<div class="wide"><table id="${id}"><thead><tr>${head}</tr></thead><tbody>\n${body}</tbody></table></div>`;
  };
  const featureRows = featureTable(runs).map(
    ({ feature, cells }) =>
      `<td>${markup(feature)}</td>` + cells.map(({ text, status }) => `<td class="${status}">${text}</td>`).join(''),
  );
  const caseRows = runs[0].results.map(
    ({ testCase }, index) =>
      `<td><a href="${markup(specLink(testCase))}">${markup(testCase.file)}</a><small>${markup(testCase.description)}</small></td>` +
      runs.map(({ results }) => resultCell(results[index])).join(''),
  );
  const body = [
    ...runs.map((run) => `<div><b>${markup(labelOf(run))}</b>: ${describeTotals(run)}</div>`),
    table('totals', 'Feature', featureRows),
    '<label>Filter <input id="filter" type="search"></label>',
    '<label><input id="failures" type="checkbox"> Failures only</label> <span id="shown"></span>',
    table('cases', 'Case', caseRows),
  ];
  return htmlDocument('Iterator conformance report', body.join('\n'), guestScript('report'));
}
