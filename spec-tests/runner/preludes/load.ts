// Turns --prelude, --polyfill and --without-natives into scripts.

import { existsSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute, resolve } from 'node:path';
import { resolveEngines } from '../engines/resolve.js';
import { runJobs } from '../engines/run-jobs.js';
import { plainJob } from '../protocol/jobs.js';
import type { Prelude, TestCase } from '../protocol/types.js';
import { ASYNC_TAG } from '../suite/features.js';
import { readAsset } from '../system/assets.js';
import { readSource, typedPath } from '../system/files.js';
import { findPeer } from '../../../toolchain/peers.js';
import { bundle, isTypeScript, notFound } from './bundle.js';
import { WITHOUT_NATIVES } from './natives.js';

export interface PreludeRequest {
  typed: string[];
  polyfill: boolean;
  withoutNatives: boolean;
}

/** In the order in which they load. Ours goes last, so that it can be seen to repair what another script installs. */
export interface Preludes {
  strip: Prelude[];
  user: Prelude[];
  polyfill: Prelude[];
}

export const inOrder = ({ strip, user, polyfill }: Preludes): Prelude[] => [...strip, ...user, ...polyfill];

const MODULE_WORD = /\b(import|export|require|module|exports|global|process)\b/;
const MODULE_ERROR =
  /threw: (SyntaxError: .*\b(import|export|await)\b|ReferenceError: (require|module|exports|global|process) is not defined)/;

/** A bundle or a UMD file has the words of a module and is not one, so the test is how it runs as a script. */
async function isModule(path: string, prelude: Prelude): Promise<boolean> {
  if (isTypeScript(path)) return true;
  if (!MODULE_WORD.test(prelude.source)) return false;
  const [node] = await resolveEngines([{ flags: [] }]);
  const setting = { preludes: [WITHOUT_NATIVES, prelude], harness: {}, timeout: 5 };
  const [{ text }] = await runJobs(node, [plainJob('', false)], setting);
  return MODULE_ERROR.test(text);
}

/** Its lines keep their numbers. */
const asStrict = (prelude: Prelude): Prelude => ({
  ...prelude,
  source: '"use strict"; ' + prelude.source.replace(/^#!/, '//'),
});

function findInPackage(specifier: string): string | undefined {
  try {
    const path = createRequire(resolve('prelude.js')).resolve(specifier);
    return isAbsolute(path) ? path : undefined;
  } catch {
    return undefined;
  }
}

async function loadPrelude(typed: string): Promise<Prelude> {
  const path = typedPath(typed);
  const names = { name: `the prelude ${path}`, file: path };
  const isFile = existsSync(path) && !statSync(path).isDirectory();
  const isLocal = isFile || isAbsolute(path) || /^\.\.?(\/|$)/.test(path);
  const specifier = isLocal ? resolve(path) : path;
  const file = isFile ? path : findInPackage(specifier);
  if (file) {
    const prelude = { ...names, source: readSource(file, 'the prelude') };
    if (!(await isModule(file, prelude))) return /\.mjs$/i.test(file) ? asStrict(prelude) : prelude;
  } else if (!findPeer('esbuild/package.json') && (isLocal || /^[^@].*\.[cm]?js$/.test(path))) throw notFound(path);
  return { ...names, ...(await bundle(path, specifier)) };
}

/** Our polyfill, with the async helpers if one of the cases is about them. */
export const polyfillFor = (cases: TestCase[]): Prelude[] => [
  { name: 'the polyfill', file: 'iterator-exact/script', source: readAsset('dist/script.js') },
  ...(cases.some(({ tags }) => tags.includes(ASYNC_TAG))
    ? [{ name: 'the async helpers', file: 'iterator-exact/async', source: readAsset('dist/cli/async-prelude.js') }]
    : []),
];

export async function loadPreludes(request: PreludeRequest, cases: TestCase[]): Promise<Preludes> {
  const user: Prelude[] = [];
  for (const typed of request.typed) user.push(await loadPrelude(typed));
  return {
    strip: request.withoutNatives ? [WITHOUT_NATIVES] : [],
    user,
    polyfill: request.polyfill ? polyfillFor(cases) : [],
  };
}
