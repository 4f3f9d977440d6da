// Runs pages in a Chromium whose helpers are gone before any script starts, in workers too.
import { onTestFinished } from 'vitest';
import { open } from '../../support/browser.mjs';
import { STRIP } from '../../support/project.mjs';
import { serve as serveFiles } from '../../support/static-files.mjs';

/** Serves a folder under `base`, with a policy that allows no inline script and no `eval`. */
export const serve = (folder, base = '/', policy = "script-src 'self'") =>
  serveFiles(folder, base, () => ({ 'content-security-policy': policy }));

/** Nothing can be run in a worker before its script, so its URL is swapped for one that strips it first. */
function stripWorkers(strip) {
  const { Worker, location } = globalThis;
  const urlOf = (code) => URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
  globalThis.Worker = function (url, options) {
    const script = JSON.stringify(new URL(url, location).href);
    const load = options?.type === 'module' ? `import ${JSON.stringify(urlOf(strip))}; import ${script};` : '';
    // A blob has no folder, from which a classic worker's own scripts could be found.
    const classic = `${strip} const load = importScripts;
      importScripts = (path) => load(new URL(path, ${script}));
      Object.defineProperty(self, 'location', { value: new URL(${script}) });
      importScripts(${script});`;
    const worker = new Worker(urlOf(load || classic), options);
    worker.addEventListener('error', ({ message }) => console.log(`error: ${message}`));
    return worker;
  };
}

/** Opens a page, and gives a function for the sorted lines that it has logged or thrown so far. */
export async function visit(url) {
  const { page, requests } = await open('about:blank');
  onTestFinished(() => page.close());
  const lines = [];
  page.on(
    'console',
    (message) => message.type() === 'log' && !message.text().startsWith('[') && lines.push(message.text()),
  );
  page.on('pageerror', ({ message }) => lines.push(`error: ${message}`));
  await page.addInitScript(`${STRIP} (${stripWorkers})(${JSON.stringify(STRIP)});`);
  await page.goto(url, { timeout: 120_000 });
  return { page, requests, lines: () => [...new Set(lines)].sort() };
}
