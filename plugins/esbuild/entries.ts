// esbuild wants the polyfill before it has read the program, so we look at the entries ourselves.

import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { BuildOptions } from 'esbuild';

function mentionsLowered(file: string): boolean {
  try {
    return readFileSync(file, 'utf8').includes('iterator-exact/lowered/');
  } catch {
    // It is a pattern, a package or a virtual module.
    return false;
  }
}

/** A false alarm does no harm, since the lowered build is right for any engine. */
export function entryAsksForLowered({ entryPoints = [], absWorkingDir = '.' }: BuildOptions): boolean {
  const entries: (string | { in: string })[] = Object.values(entryPoints);
  return entries.some((entry) => mentionsLowered(resolve(absWorkingDir, typeof entry === 'string' ? entry : entry.in)));
}
