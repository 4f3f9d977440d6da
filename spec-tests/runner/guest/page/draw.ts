// Draws the page's runs, and takes nothing from under a reader who is already looking at one.

import { gridView } from '../../views/grid.js';
import type { Column } from '../../views/column.js';
import { resultsView } from '../../views/results.js';
import { describeTotals } from '../../views/tally.js';
import { tag, type Tag } from '../../views/tree.js';
import { describeDate } from '../../views/wording.js';
import { showChoice } from './choice-view.js';
import { data } from './data.js';
import { all, byId, toNode } from './elements.js';
import { isFinished, type PageRun } from './run.js';

const { cases } = data;

const columnOf = (run: PageRun): Column => ({
  title: run.hasPolyfill ? 'this browser with the polyfill' : 'this browser',
  name: 'This browser',
  details: [`${run.hasPolyfill ? 'with' : 'without'} the polyfill`],
  notes: run.date ? [`run on ${describeDate(run.date)}`] : [],
  results: run.results,
  isRunning: !isFinished(run),
  reproCommand: ({ testCase, strictOnly }) =>
    data.reproCommands[cases.indexOf(testCase)] +
    (run.hasPolyfill ? ' --polyfill' : '') +
    (strictOnly ? ' --strict' : ''),
});

function fill(element: HTMLElement, views: Tag[]): void {
  element.textContent = '';
  views.forEach((view) => element.appendChild(toNode(view)));
}

function drawStatus(runs: PageRun[]): void {
  const isOver = runs.every(isFinished);
  const lineOf = (run: PageRun): Tag => {
    const state = isFinished(run) ? describeTotals(run) : `${run.results.length} of ${cases.length} run so far`;
    return tag('span', {}, tag('b', {}, `${run.hasPolyfill ? 'With' : 'Without'} the polyfill:`), ` ${state} `);
  };
  const summary = byId('summary');
  // A screen reader is told of the end, and not of each step.
  summary.setAttribute('aria-live', isOver ? 'polite' : 'off');
  fill(summary, [tag('small', {}, isOver ? 'Finished ' : 'Running '), ...runs.map(lineOf)]);
  const progress = byId<HTMLProgressElement>('progress');
  progress.hidden = isOver;
  progress.value = runs.reduce((sum, { results }) => sum + results.length, 0) / (runs.length * cases.length);
  all<HTMLButtonElement>('#status button').forEach((button) => (button.disabled = !isOver));
}

/** Only the parts of the grid that a run is still changing are replaced. */
export function drawProgress(runs: PageRun[]): void {
  drawStatus(runs);
  const changing = '#legend, #grid .progress, #grid td';
  const drawn = all(changing);
  const grid = toNode(gridView(cases, runs.map(columnOf))) as Element;
  Array.from(grid.querySelectorAll(changing)).forEach((fresh, index) => {
    const old = drawn[index];
    if (!old.querySelector('a') && !old.isEqualNode(fresh)) old.parentNode!.replaceChild(fresh, old);
  });
}

const CONTROLS = 'a, button, h2, input, summary';

/** Gives a function that puts the focus on whatever has taken the place of the element that has it now. */
function rememberFocus(): () => void {
  const focused = document.activeElement!;
  const holder = focused.closest('#results [id]');
  if (!holder) return () => {};
  const controlsIn = (element: Element): Element[] => [element, ...Array.from(element.querySelectorAll(CONTROLS))];
  const position = controlsIn(holder).indexOf(focused);
  return () => {
    const successor = byId(holder.id) && (controlsIn(byId(holder.id))[position] as HTMLElement | undefined);
    if (successor) successor.focus({ preventScroll: true });
  };
}

/** For when a column has come, gone or finished. The causes that were unfolded stay so. */
export function drawAll(runs: PageRun[]): void {
  const causes = (): HTMLDetailsElement[] => all('#causes details');
  const unfolded = causes().map(({ open }) => open);
  const restoreFocus = rememberFocus();
  drawStatus(runs);
  fill(byId('results'), resultsView(cases, runs.map(columnOf), { allFailures: false }));
  causes().forEach((cause, index) => (cause.open = !!unfolded[index]));
  showChoice();
  restoreFocus();
}
