// Most chunks stay as the bundler made them. This finds the few that a module graph cannot get right: an entry that
// must import nothing, one whose imports would run first, and a chunk that is loaded without its entry.

import type { RenderedChunk } from 'rollup';
import { isDeclarationFile, isHostModule } from '../code/specifiers.js';
import { POLYFILL_ID } from './module.js';

/** What is to change in one chunk. */
export interface Changes {
  /** Take the polyfill's code out. */
  hollow?: boolean;
  /** Take out the import of this file, which is the polyfill's chunk. */
  unlink?: RenderedChunk;
  /** Add an import of this file, which is the polyfill's chunk. */
  link?: RenderedChunk;
  /** The same, if the chunk's code may use a helper. */
  linkIfUsed?: RenderedChunk;
  /** Put the polyfill before all else, imports too. */
  lead?: boolean;
}

export interface Output {
  chunks: RenderedChunk[];
  format: string;
  /** The module in the graph will not do for this output, and must be replaced. */
  replacesModule: boolean;
  pageNeedsChunk: boolean;
  isProgram(entry: RenderedChunk): boolean;
}

export const holdsPolyfill = ({ moduleIds }: Pick<RenderedChunk, 'moduleIds'>): boolean =>
  moduleIds.includes(POLYFILL_ID);

export const isPolyfillChunk = (chunk: Pick<RenderedChunk, 'moduleIds' | 'isEntry'>): boolean =>
  holdsPolyfill(chunk) && chunk.moduleIds.length === 1 && !chunk.isEntry;

/** The chunks and packages that run before a chunk's own code. */
const importsOf = ({ imports }: RenderedChunk): string[] => imports.filter((file) => !isHostModule(file));

/** The polyfill has a chunk of its own, which the entries import first. */
function aroundOwnChunk(own: RenderedChunk, output: Output): Map<RenderedChunk, Changes> {
  const others = output.chunks.filter((chunk) => chunk !== own);
  const isLinked = ({ imports }: RenderedChunk): boolean => imports.includes(own.fileName);
  const starts = others.filter((chunk) => isLinked(chunk) || (chunk.isEntry && output.isProgram(chunk)));

  function staysWhole(chunk: RenderedChunk): boolean {
    if (output.pageNeedsChunk && chunk.facadeModuleId?.endsWith('.html')) return false;
    const rest = chunk.imports.filter((file) => file !== own.fileName);
    // One file stays one, unless its packages would then run first.
    if (others.length === 1) return output.format === 'cjs' || rest.every(isHostModule);
    // An entry without imports or exports may be used as a classic script. Pages share the chunk instead.
    const isOneOfPages = starts.length > 1 && chunk.facadeModuleId?.endsWith('.html');
    return chunk.isEntry && !rest.length && !chunk.exports.length && !isOneOfPages;
  }

  const changes = new Map<RenderedChunk, Changes>();
  for (const chunk of starts) {
    if (staysWhole(chunk)) changes.set(chunk, { lead: true, ...(isLinked(chunk) && { unlink: own }) });
    else if (!isLinked(chunk)) changes.set(chunk, { link: own });
  }
  if (starts.every(staysWhole)) return changes;

  // Frameworks also start from chunks that are no entries, and any preserved module may be the first to load.
  const fileNames = new Set(output.chunks.map(({ fileName }) => fileName));
  for (const chunk of others.filter((chunk) => !chunk.isEntry && !isLinked(chunk))) {
    const hasExternals = importsOf(chunk).some((file) => !fileNames.has(file));
    changes.set(chunk, hasExternals ? { link: own } : { linkIfUsed: own });
  }
  return output.replacesModule ? changes.set(own, { hollow: true, lead: true }) : changes;
}

/** The polyfill shares a chunk with other code, or no entry could import it. Each entry must then start with it. */
function inEachEntry(holder: RenderedChunk | undefined, output: Output): Map<RenderedChunk, Changes> {
  const entries = output.chunks.filter((chunk) => chunk.isEntry && (chunk === holder || output.isProgram(chunk)));
  // A script's externals are globals, which were loaded before it in any case.
  const isInPlace =
    holder?.isEntry && !output.replacesModule && (output.format === 'iife' || !importsOf(holder).length);
  const changes = new Map<RenderedChunk, Changes>(entries.map((entry) => [entry, { lead: true }]));
  if (holder) changes.set(holder, isInPlace ? {} : { hollow: true, lead: holder.isEntry });
  return changes;
}

/** The changes, by the chunk's file name. */
export function changesFor({ chunks, ...rest }: Output): Map<string, Changes> {
  const output = { ...rest, chunks: chunks.filter(({ fileName }) => !isDeclarationFile(fileName)) };
  const holder = output.chunks.find(holdsPolyfill);
  const changes =
    holder && isPolyfillChunk(holder) && ['es', 'cjs'].includes(output.format)
      ? aroundOwnChunk(holder, output)
      : inEachEntry(holder, output);
  return new Map([...changes].map(([{ fileName }, change]) => [fileName, change]));
}
