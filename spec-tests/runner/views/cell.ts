// What the reader sees after choosing a cell of the grid: one feature on one engine.

import { featuresOf } from '../causes/result.js';
import { findingView } from './causes.js';
import { findingsIn, type ExplainedColumn } from './column.js';
import { linkTo, placeOf } from './places.js';
import { cellOf, describeTotals } from './tally.js';
import { tag, type Tag } from './tree.js';

/** Each stays out of sight until the address names it. */
export const cellViews = (column: ExplainedColumn, index: number): Tag[] =>
  featuresOf(column.results).map((feature) =>
    tag(
      'section',
      { id: placeOf(feature, column), class: 'cell', 'data-feature': feature, 'data-column': String(index) },
      tag('h2', { tabindex: '-1' }, `${feature} on ${column.title}`),
      tag('p', {}, describeTotals(cellOf(column.results, feature))),
      tag('nav', {}, linkTo('features', {}, 'Back to the grid'), ' · ', linkTo('causes', {}, 'Show everything')),
      findingsIn(column, feature).map((finding) => findingView(finding, column, { open: true })),
    ),
  );
