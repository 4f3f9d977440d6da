// Asks the bundler to keep the polyfill in a chunk of its own. A chunk's imports run before its code, so only then
// does the polyfill come before shared chunks and external packages.

import type { OutputOptions, PreRenderedChunk } from 'rollup';
import { POLYFILL_ID } from './module.js';

const NAME = 'iterator-exact';

interface Groups {
  groups?: object[];
}

/** With Rolldown's ways to ask for chunks. */
type Options = OutputOptions & { codeSplitting?: boolean | Groups; advancedChunks?: Groups };

/** Scripts and the formats of module loaders get the polyfill on top of each entry instead. */
const canSplit = ({ format = 'es', file, inlineDynamicImports, codeSplitting, preserveModules }: Options): boolean =>
  ['es', 'esm', 'module', 'cjs', 'commonjs'].includes(format) &&
  !(file || inlineDynamicImports || codeSplitting === false || preserveModules);

/** It outranks the program's own groups, and is free of their limits. */
const groupFor = (isWanted: () => boolean): object => ({
  name: NAME,
  test: (id: string) => id === POLYFILL_ID && isWanted(),
  priority: 2 ** 30,
  minSize: 0,
  minModuleSize: 0,
  minShareCount: 1,
});

/** A build that had no chunks may not have named them. Node reads ours as it reads the entries only if it ends alike. */
function withChunkName(options: Options): Options {
  const { entryFileNames, chunkFileNames } = options;
  if (chunkFileNames || !entryFileNames) return options;
  const nameOf = (chunk: PreRenderedChunk): string => {
    if (chunk.name !== NAME) return '[name]-[hash].js';
    const entry = typeof entryFileNames === 'string' ? entryFileNames : entryFileNames(chunk);
    return `[name]-[hash]${/\.[cm]js$/.exec(entry)?.[0] ?? '.js'}`;
  };
  return { ...options, chunkFileNames: nameOf };
}

/** `isNeeded` is asked once all modules are known. Manual chunks always need it, since they could take the polyfill. */
export function withOwnChunk(
  given: Options,
  { isRolldown, isNeeded }: { isRolldown: boolean; isNeeded: () => boolean },
): Options {
  if (!canSplit(given)) return given;
  const options = withChunkName(given);
  const { manualChunks, codeSplitting, advancedChunks } = options;
  const [key, grouping] =
    typeof codeSplitting === 'object' ? ['codeSplitting', codeSplitting] : ['advancedChunks', advancedChunks];
  if (grouping)
    return { ...options, [key]: { ...grouping, groups: [groupFor(() => true), ...(grouping.groups ?? [])] } };
  if (typeof manualChunks === 'function') {
    return { ...options, manualChunks: (id, meta) => (id === POLYFILL_ID ? NAME : manualChunks(id, meta)) };
  }
  if (manualChunks) return { ...options, manualChunks: { [NAME]: [POLYFILL_ID], ...manualChunks } };
  if (isRolldown) return { ...options, codeSplitting: { groups: [groupFor(isNeeded)] } };
  return { ...options, manualChunks: (id) => (id === POLYFILL_ID && isNeeded() ? NAME : undefined) };
}
