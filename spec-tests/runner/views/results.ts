import type { TestCase } from '../protocol/types.js';
import { casesView } from './cases.js';
import { causesView } from './causes.js';
import { cellViews } from './cell.js';
import { explain, type Column } from './column.js';
import { gridView } from './grid.js';
import { linkTo } from './places.js';
import { tag, type Tag } from './tree.js';

/** What works where, then why the rest does not, and then each case. A run that goes on is only in the grid. */
export function resultsView(cases: TestCase[], columns: Column[], { allFailures }: { allFailures: boolean }): Tag[] {
  const grid = gridView(cases, columns);
  const explained = columns.filter(({ isRunning }) => !isRunning).map((column) => explain(column, allFailures));
  if (!explained.length) return [grid];
  const links = tag(
    'nav',
    {},
    'Choose a cell, or see all ',
    linkTo('causes', { id: 'to-causes' }, 'causes'),
    ' or ',
    linkTo('all-cases', { id: 'to-all-cases' }, 'cases'),
    '.',
  );
  const cells = tag('div', {}, explained.map(cellViews));
  return [links, grid, cells, causesView(explained, allFailures), casesView(cases, explained)];
}
