// Every case, with its verdict on each engine.

import { groupsOf } from '../causes/collections.js';
import type { Result } from '../causes/result.js';
import { specLink } from '../protocol/spec-link.js';
import type { TestCase } from '../protocol/types.js';
import { headingOf, type Column } from './column.js';
import { byFile } from './run.js';
import { tag, type Tag } from './tree.js';
import { accountOf } from './wording.js';

/** On a narrow screen the cells of a row are stacked, and each shows its engine's name. */
function verdictView(result: Result | undefined, { title }: Column): Tag {
  const view = (state: string, label: string): Tag => tag('td', { class: state, 'data-engine': title }, label);
  if (!result) return view('absent', 'not run');
  const { status, listed } = result;
  if (!listed || status === 'skip') return view(status, status);
  return view('fail', status === 'fail' ? 'expected failure' : 'unexpected pass');
}

/** `results` has a place for each column. */
function rowView(testCase: TestCase, columns: Column[], results: (Result | undefined)[]): Tag {
  const texts = results.map((result) => result && accountOf(result));
  // Engines that say the same thing share it.
  const accounts = groupsOf(Array.from(columns.keys()), (index) => texts[index]).map((group) =>
    tag(
      'div',
      { 'data-columns': group.join(' ') },
      columns.length > 1 && tag('small', { class: 'who' }, group.map((index) => columns[index].title).join(', ')),
      tag('code', {}, texts[group[0]]),
    ),
  );
  return tag(
    'tr',
    { 'data-feature': testCase.feature },
    tag(
      'th',
      { scope: 'row' },
      tag('a', { href: specLink(testCase) }, testCase.file),
      tag('small', {}, testCase.description),
      accounts,
    ),
    columns.map((column, index) => verdictView(results[index], column)),
  );
}

export function casesView(cases: TestCase[], columns: Column[]): Tag {
  const indexes = columns.map(({ results }) => byFile(results));
  const resultsOf = ({ file }: TestCase): (Result | undefined)[] => indexes.map((index) => index.get(file));
  const headings = columns.map((column) => tag('th', { scope: 'col' }, headingOf(column)));
  const table = tag(
    'table',
    { id: 'cases' },
    tag('thead', {}, tag('tr', {}, tag('th', { scope: 'col' }, 'Case'), headings)),
    tag(
      'tbody',
      {},
      cases.map((testCase) => rowView(testCase, columns, resultsOf(testCase))),
    ),
  );
  // The address says what these hold, so the browser is not to remember it.
  const input = (id: string, type: string): Tag => tag('input', { id, type, autocomplete: 'off' });
  return tag(
    'section',
    { id: 'all-cases' },
    tag('h2', { tabindex: '-1' }, 'Cases'),
    tag(
      'div',
      { class: 'needs-script' },
      tag('label', {}, 'Filter ', input('filter', 'search')),
      tag('label', {}, input('failures', 'checkbox'), ' Failures only'),
      tag('span', { id: 'shown', role: 'status' }),
    ),
    tag('div', { class: 'wide' }, table),
  );
}
