// The polyfill as source text, made of just the parts that a plan needs. scripts/build/polyfill-parts.mjs cuts those.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { installCall } from '../../toolchain/install-call.js';
import type { Plan } from './plan.js';

/** One top-level declaration of the polyfill. */
interface Part {
  name: string;
  /** The other parts and the globals that it refers to. */
  uses: string[];
  code: string;
}

export interface Script {
  /** Statements for the body of a strict function. */
  body: string;
  /** The globals that they read, such as `Symbol`. */
  builtIns: string[];
  lowered: boolean;
}

function readParts(build: string): Part[] {
  const manifest = createRequire(import.meta.url).resolve('iterator-exact/package.json');
  return JSON.parse(readFileSync(join(dirname(manifest), `dist/parts/${build}.json`), 'utf8')) as Part[];
}

export function scriptFor({ needed, repair }: Plan, { lowered }: { lowered: boolean }): Script {
  const parts = readParts(lowered ? 'lowered' : 'modern');
  const byName = new Map(parts.map((part) => [part.name, part]));
  const call = installCall(needed, { repair });
  const reached = new Set(Object.keys(call.imports));
  // The loop also visits what it adds.
  for (const name of reached) for (const used of byName.get(name)?.uses ?? []) reached.add(used);
  const declarations = parts.filter(({ name }) => reached.has(name)).map(({ code }) => code);
  return {
    body: declarations.join('') + call.code,
    builtIns: [...reached].filter((name) => !byName.has(name) && /^[A-Z]/.test(name)),
    lowered,
  };
}
