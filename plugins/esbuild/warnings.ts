// What a finished esbuild build leaves uncovered.

import type { BuildOptions, Metafile } from 'esbuild';
import { isHostModule, isScriptFile } from '../code/specifiers.js';
import { copiedScript, earlierImport } from '../polyfill/warnings.js';

const CURE = 'Set bundle, splitting and outdir, or load it with import().';

export function warningsFor({ outputs }: Metafile, { bundle }: BuildOptions, inOwnFile: boolean): string[] {
  return Object.entries(outputs).flatMap(([file, { inputs, imports }]) => {
    const sources = Object.keys(inputs);
    if (!isScriptFile(file) || sources.some((source) => source.includes('iterator-exact') && inOwnFile)) return [];
    const statements = imports.filter(({ kind }) => kind === 'import-statement');
    const isCovered = sources.some((source) => source.includes('iterator-exact')) || statements.length;
    if (!isCovered) return sources.some(isScriptFile) ? [copiedScript(file)] : [];
    // Without `bundle`, a relative import is another output, with a polyfill of its own.
    const earlier = statements.find(
      ({ path, external }) =>
        external && !isHostModule(path) && !path.startsWith('iterator-exact') && (bundle || path[0] !== '.'),
    );
    return earlier && !inOwnFile ? [earlierImport(file, earlier.path, CURE)] : [];
  });
}
