// The application of three-ways.mjs as a page, with a lazy chunk and a worker.
import { EARLY_OR_NONE } from '../support/three-ways.mjs';

export const PAGE_PLACES = ['page', 'lazy', 'worker'];

/** Statements for a module beside these files. */
export const START_THE_REST = `import('./lazy.js');
  new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }).onmessage = ({ data }) => console.log(data);`;

export const modulesIn = (folder, head) => ({
  [`${folder}/early.js`]: EARLY_OR_NONE,
  [`${folder}/lazy.js`]: "import { early } from './early.js'; console.log('lazy: ' + early);",
  [`${folder}/worker.js`]: `${head}import { early } from './early.js'; postMessage('worker: ' + early);`,
});

const CLASSIC = `<script>${EARLY_OR_NONE.replace('export ', '')} console.log('classic: ' + early);</script>`;

export const pageWith = (head, { hasClassic = false } = {}) => ({
  ...modulesIn('src', head),
  'src/main.js': `${head}import { early } from './early.js'; console.log('page: ' + early); ${START_THE_REST}`,
  'index.html': `<!doctype html><html><head></head><body>${hasClassic ? CLASSIC : ''}
    <script type="module" src="/src/main.js"></script></body></html>`,
});
