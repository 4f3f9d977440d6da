// The finished bundle: what it says of its chunks, and what in it has no polyfill.

import type { OutputAsset, OutputBundle, OutputChunk } from 'rollup';
import { isOwnFile } from '../code/own-file.js';
import { isScriptFile, relativePath } from '../code/specifiers.js';
import { lacksPolyfill } from '../code/tokens.js';
import { isPolyfillChunk } from './placement.js';

export const chunksOf = (bundle: OutputBundle): OutputChunk[] =>
  Object.values(bundle).filter((file) => file.type === 'chunk');

/** Other plugins preload, copy and list a chunk's `imports`, so those must follow what render.ts has changed. */
export function updateImports(bundle: OutputBundle): void {
  const chunks = chunksOf(bundle);
  for (const { fileName } of chunks.filter((chunk) => isPolyfillChunk(chunk) || isOwnFile(chunk.fileName))) {
    const importers = chunks.filter((chunk) => chunk.code.includes(relativePath(chunk.fileName, fileName)));
    for (const chunk of chunks) {
      const rest = chunk.imports.filter((file) => file !== fileName);
      const imports = importers.includes(chunk) ? [fileName, ...rest] : rest;
      if (imports.length !== chunk.imports.length) chunk.imports = imports;
    }
    if (importers.length) continue;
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
