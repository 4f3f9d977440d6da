// The page that `iterator-exact page` writes. It runs the suite, and fills the grid as the results come.

import type { Run } from '../views/run.js';
import { choice, choose } from './page/address.js';
import { sectionAt, showChoice } from './page/choice-view.js';
import { copy } from './page/clipboard.js';
import { addControls, chosenSection, goToPlace } from './page/controls.js';
import { drawAll, drawProgress } from './page/draw.js';
import { byId } from './page/elements.js';
import { findKept, isFinished, startRun, type PageRun } from './page/run.js';
import { download, summarise, toRecord } from './page/share.js';

/** How long cases may run before the browser gets a turn, and before the grid is drawn again. */
const SLICE_MS = 50;
const DRAWING_MS = 250;

const usePolyfill = byId<HTMLInputElement>('polyfill');

let kept: string[] = [];
void findKept().then((names) => {
  kept = names;
  const note = byId('kept');
  note.hidden = !kept.length;
  note.textContent = `The preludes left these as this browser has them (see --without-natives): ${kept.join(', ')}`;
});

const bare = startRun({ hasPolyfill: false });
/** It starts when the switch first asks for it, rests while the switch is off, and is kept. */
let patched: PageRun | undefined;
/** The runs that have a column, in the order in which they are worked on. */
let runs: PageRun[] = [];

/** The address may name a cell of this run, which the reader has been waiting for. */
function onFinished(): void {
  const wasThere = chosenSection();
  drawAll(runs);
  if (!wasThere) goToPlace();
}

let isRunning = false;
let restedAt = 0;
let drawnAt = 0;

function proceed(): void {
  const run = runs.find((each) => !isFinished(each));
  isRunning = !!run;
  if (!run) return;
  void run.step().then(() => {
    if (isFinished(run)) onFinished();
    else if (Date.now() - drawnAt > DRAWING_MS) {
      drawProgress(runs);
      drawnAt = Date.now();
    }
    if (Date.now() - restedAt < SLICE_MS) return proceed();
    setTimeout(() => {
      restedAt = Date.now();
      proceed();
    });
  });
}

function show(): void {
  usePolyfill.checked = choice.polyfill === undefined ? usePolyfill.defaultChecked : choice.polyfill;
  const wanted = usePolyfill.checked ? [bare, (patched = patched || startRun({ hasPolyfill: true }))] : [bare];
  if (wanted.length === runs.length) return showChoice();
  runs = wanted;
  drawAll(runs);
  if (!isRunning) proceed();
}

function onSwitch(): void {
  const { checked, defaultChecked } = usePolyfill;
  choose({ polyfill: checked === defaultChecked ? undefined : checked }, { isStep: true });
  show();
  // The chosen cell may have gone with its column.
  if (!checked && isFinished(bare) && !sectionAt(choice.place)) choose({ place: '' }, { isStep: false });
}

const records = (): Run[] => runs.map((run) => toRecord(run, kept));

byId('agent').textContent = navigator.userAgent;
usePolyfill.addEventListener('change', onSwitch);
byId('copy').addEventListener('click', () => copy(summarise(records()), byId('copy')));
byId('download').addEventListener('click', () => download(records()));
addControls(show);
show();
