// The finished bundle: what it says of its chunks, and what in it has no polyfill.

import type { OutputAsset, OutputBundle, OutputChunk } from 'rollup';
import { isScriptFile } from '../code/specifiers.js';
import { lacksPolyfill } from '../code/tokens.js';

export const chunksOf = (bundle: OutputBundle): OutputChunk[] =>
  Object.values(bundle).filter((file) => file.type === 'chunk');

/** An import that was added to a chunk or taken out of it. Both files go by the names that they had before hashing. */
export interface ImportChange {
  importer: string;
  file: string;
  isAdded: boolean;
}

/** Other plugins preload, copy and list a chunk's `imports`. A chunk that lost its last importer goes. */
export function updateImports(bundle: OutputBundle, changes: ImportChange[]): void {
  const chunks = chunksOf(bundle);
  const byFirstName = new Map(chunks.map((chunk) => [chunk.preliminaryFileName, chunk]));
  const finalNameOf = (file: string): string => byFirstName.get(file)?.fileName ?? file;
  for (const { importer, file, isAdded } of changes) {
    const chunk = byFirstName.get(importer);
    if (!chunk) continue;
    const rest = chunk.imports.filter((imported) => imported !== finalNameOf(file));
    chunk.imports = isAdded ? [finalNameOf(file), ...rest] : rest;
  }
  for (const fileName of new Set(changes.map(({ file }) => finalNameOf(file)))) {
    if (chunks.some(({ imports }) => imports.includes(fileName))) continue;
    delete bundle[fileName];
    delete bundle[`${fileName}.map`];
  }
}

/** A plugin that writes a script of its own chooses the file's name. One that only copies leaves that to the bundler. */
const isCopied = (asset: OutputAsset): boolean => Boolean(asset.names ? asset.names.length : asset.name);

export const uncoveredScriptsOf = (bundle: OutputBundle): string[] =>
  Object.values(bundle)
    .filter(
      (file) => file.type === 'asset' && isScriptFile(file.fileName) && isCopied(file) && lacksPolyfill(file.source),
    )
    .map(({ fileName }) => fileName);
