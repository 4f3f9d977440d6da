// The table of features by engines, for a terminal.

import { featuresOf } from '../causes/result.js';
import { visible } from '../system/text.js';
import type { TitledRun } from '../views/run.js';
import { cellOf } from '../views/tally.js';
import { USUAL_WIDTH, type Paint } from './terminal.js';

/** A table of one engine with more rows than this is set in columns. */
const TALLEST_TABLE = 8;
const CELL_WIDTH = 11;

const COLOURS = { pass: 'pass', partial: 'fail', fail: 'fail', missing: 'fail', skip: 'skip', absent: 'dim' } as const;

const nameWidthOf = (features: string[]): number => Math.max(9, ...features.map(({ length }) => length));

/** The feature's name, and a cell for each run. The first row is the heading. */
function rowsOf(features: string[], runs: TitledRun[], widthOf: (run: TitledRun) => number, paint: Paint): string[] {
  const nameWidth = nameWidthOf(features);
  const cell = (run: TitledRun, feature: string): string => {
    const { state, text } = cellOf(run.results, feature);
    return paint(COLOURS[state], text.padStart(widthOf(run)));
  };
  return [
    paint('bold', 'feature'.padEnd(nameWidth) + runs.map((run) => visible(run.title).padStart(widthOf(run))).join('')),
    ...features.map((feature) => visible(feature).padEnd(nameWidth) + runs.map((run) => cell(run, feature)).join('')),
  ];
}

function foldedTable(features: string[], run: TitledRun, width: number, paint: Paint): string[] {
  const lines = rowsOf(features, [run], () => CELL_WIDTH, paint).slice(1);
  const gap = ' '.repeat(6);
  const across = Math.floor(Math.min(width, USUAL_WIDTH) / (nameWidthOf(features) + CELL_WIDTH + gap.length));
  const height = Math.ceil(lines.length / Math.max(1, across));
  return Array.from({ length: height }, (_, row) => lines.filter((_, index) => index % height === row).join(gap));
}

/** Engines that do not fit beside the others go in a further table. */
export function tables(runs: TitledRun[], width: number, paint: Paint): string[] {
  const features = featuresOf(runs.flatMap(({ results }) => results));
  if (runs.length === 1 && features.length > TALLEST_TABLE)
    return [...foldedTable(features, runs[0], width, paint), ''];

  const widthOf = (run: TitledRun): number => Math.max(visible(run.title).length + 2, CELL_WIDTH);
  const fits = (group: TitledRun[]): boolean =>
    group.reduce((sum, run) => sum + widthOf(run), nameWidthOf(features)) <= width;
  const groups: TitledRun[][] = [];
  for (const run of runs) {
    const group = groups.at(-1);
    if (group && fits([...group, run])) group.push(run);
    else groups.push([run]);
  }
  return groups.flatMap((group) => [...rowsOf(features, group, widthOf, paint), '']);
}
