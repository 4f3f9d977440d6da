// The grid of features by engines.

import { groupsOf } from '../causes/collections.js';
import { count, inTableOrder, type Result } from '../causes/result.js';
import type { TestCase } from '../protocol/types.js';
import { headingOf, type Column } from './column.js';
import { linkTo, placeOf } from './places.js';
import { cellOf, describeTotals, type Cell } from './tally.js';
import { tag, type Content, type Tag } from './tree.js';

interface Sign {
  symbol: string;
  meaning: string;
}

/** Each state has a shape of its own, so that colour is never needed to tell it. */
const STATES: Record<Cell['state'] | 'waiting', Sign> = {
  pass: { symbol: '✓', meaning: 'all pass' },
  partial: { symbol: '▲', meaning: 'some fail' },
  fail: { symbol: '▼', meaning: 'all fail' },
  missing: { symbol: '✕', meaning: 'not implemented' },
  skip: { symbol: '–', meaning: 'could not be tested' },
  absent: { symbol: '○', meaning: 'not run' },
  waiting: { symbol: '…', meaning: 'not finished' },
};

/** `size` is how many cases the feature has, in all the runs together. */
const FOOTNOTES: (Sign & { applies(results: Result[], size: number): boolean })[] = [
  {
    symbol: '*',
    meaning: 'the failures are expected',
    applies: (results) =>
      count(results, 'fail') > 0 && results.every(({ status, listed }) => listed || status !== 'fail'),
  },
  {
    symbol: '!',
    meaning: 'an expected failure passes',
    applies: (results) => results.some(({ status, listed }) => listed && status === 'pass'),
  },
  {
    symbol: '°',
    meaning: 'some were skipped',
    applies: (results) => count(results, 'skip') > 0 && count(results, 'skip') < results.length,
  },
  {
    symbol: '†',
    meaning: 'some were not run',
    applies: (results, size) => results.length > 0 && results.length < size,
  },
];

function cellView(column: Column, feature: string, size: number, used: Set<Sign>): Tag {
  const cell = cellOf(column.results, feature);
  const { results } = cell;
  const isDone = !column.isRunning || results.length === size;
  const state = isDone ? cell.state : 'waiting';
  const footnotes = isDone ? FOOTNOTES.filter(({ applies }) => applies(results, size)) : [];
  const signs = [STATES[state], ...footnotes];
  signs.forEach((sign) => used.add(sign));

  const text = isDone ? cell.text : '';
  const meanings = signs.map(({ meaning }) => meaning).join(', ');
  const title = `${feature} on ${column.title}: ${meanings}${results.length ? `; ${describeTotals(cell)}` : ''}`;
  const content = [
    tag('i', {}, STATES[state].symbol),
    tag('span', { class: 'count' }, ' ' + text),
    footnotes.map(({ symbol }) => symbol),
  ];
  const place = placeOf(feature, column);
  return tag(
    'td',
    { class: state },
    column.isRunning || !results.length
      ? tag('span', { title }, content)
      : linkTo(place, { id: `to-${place}`, title, 'aria-label': `${text}, ${title}` }, content),
  );
}

/** Rounded down, so that 100% means all. A run has no score until it ends. */
function scoreView({ results, isRunning }: Column, total: number): Tag {
  const view = (kind: string, share: number, ...content: Content[]): Tag =>
    tag('span', { class: kind, style: `--share: ${share}%` }, content);
  if (isRunning) {
    return view('progress', Math.floor((100 * results.length) / total), results.length ? 'running' : 'waiting');
  }
  const tested = results.length - count(results, 'skip');
  if (!tested) return view('score', 0, STATES.skip.symbol);
  const score = Math.floor((100 * count(results, 'pass')) / tested);
  return view('score', score, `${score}%`, tag('span', {}, ' pass'));
}

/** A long name, such as `AsyncIterator.flatMap`, may break after a dot or a slash. */
const breakable = (name: string): Content =>
  name.split(/([./])/).map((part, index) => [part, index % 2 > 0 && tag('wbr', {})]);

function legendView(used: Set<Sign>): Tag {
  const item = (sign: Sign, state: string): Tag | false =>
    used.has(sign) && tag('li', {}, tag('i', { class: state }, sign.symbol), ' ' + sign.meaning);
  const states = (Object.keys(STATES) as (keyof typeof STATES)[]).map((state) => item(STATES[state], state));
  return tag(
    'ul',
    { id: 'legend' },
    states,
    FOOTNOTES.map((sign) => item(sign, 'skip')),
  );
}

export function gridView(cases: TestCase[], columns: Column[]): Tag {
  const sizes = new Map(groupsOf(cases, ({ feature }) => feature).map((group) => [group[0].feature, group.length]));
  const used = new Set<Sign>();
  const rows = inTableOrder(Array.from(sizes.keys())).map((feature) =>
    tag(
      'tr',
      {},
      tag('th', { scope: 'row' }, breakable(feature)),
      columns.map((column) => cellView(column, feature, sizes.get(feature)!, used)),
    ),
  );
  const headings = columns.map((column) =>
    tag('th', { scope: 'col' }, headingOf(column), scoreView(column, cases.length)),
  );
  const table = tag(
    'table',
    {
      id: 'grid',
      'aria-label': 'Features by engines',
      style: `--columns: ${columns.length}`,
    },
    tag('thead', {}, tag('tr', {}, tag('th', { scope: 'col' }, 'Feature'), headings)),
    tag('tbody', {}, rows),
  );
  return tag('section', { id: 'features' }, legendView(used), tag('div', { class: 'wide' }, table));
}
