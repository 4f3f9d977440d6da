// Makes a classic script of a module or a package, with the user's esbuild.

import { createRequire, SourceMap, type SourceMapPayload } from 'node:module';
import { isAbsolute } from 'node:path';
import type * as Esbuild from 'esbuild';
import { placeIn } from '../protocol/places.js';
import type { Prelude } from '../protocol/types.js';
import { CannotRun } from '../../../toolchain/errors.js';
import { isSameFile, readSource } from '../system/files.js';
import { requirePeers } from '../../../toolchain/peers.js';

const ENTRY = '<prelude>';
const STRICT_DIRECTIVE = /^['"]use strict['"]/m;

export const notFound = (typed: string): CannotRun =>
  new CannotRun(`cannot read the prelude ${typed}: there is no such file, and no such package or entry is installed`);

export const isTypeScript = (file: string): boolean => /\.[cm]?tsx?$/i.test(file);

const loaderOf = (file: string): Esbuild.Loader => (!isTypeScript(file) ? 'js' : /x$/i.test(file) ? 'tsx' : 'ts');

/** esbuild reads only UTF-8, so it is given the user's file as we have decoded it. */
const decoding = (file: string): Esbuild.Plugin => ({
  name: 'decoding',
  setup: ({ onLoad }) =>
    onLoad({ filter: /./ }, ({ path }) =>
      isSameFile(path, file) ? { contents: readSource(file, 'the prelude'), loader: loaderOf(file) } : undefined,
    ),
});

async function build(typed: string, specifier: string): Promise<Esbuild.BuildResult<{ write: false; metafile: true }>> {
  const [folder] = requirePeers(`the prelude ${typed} is not a classic script, and bundling it`, ['esbuild']);
  try {
    return await (createRequire(__filename)(folder) as typeof Esbuild).build({
      stdin: { contents: `import ${JSON.stringify(specifier)};`, resolveDir: process.cwd(), sourcefile: ENTRY },
      plugins: isAbsolute(specifier) ? [decoding(specifier)] : [],
      bundle: true,
      format: 'iife',
      // A prelude is loaded for its effects, even if its package says that it has none.
      ignoreAnnotations: true,
      outfile: 'prelude.js',
      sourcemap: 'external',
      write: false,
      metafile: true,
      logLevel: 'silent',
    });
  } catch (error) {
    const { text, location } = (error as Esbuild.BuildFailure).errors?.[0] ?? { text: (error as Error).message };
    if (location?.file === ENTRY && text.startsWith('Could not resolve')) throw notFound(typed);
    const where = location ? `${location.file}, line ${location.line}: ` : '';
    throw new CannotRun(`cannot bundle the prelude ${typed}: ${where}${text}`);
  }
}

/** `typed` is what the user gave, for messages. */
export async function bundle(typed: string, specifier: string): Promise<Pick<Prelude, 'source' | 'origin'>> {
  const { outputFiles, metafile } = await build(typed, specifier);
  const textOf = (extension: string): string => outputFiles.find(({ path }) => path.endsWith(extension))!.text;
  const payload = JSON.parse(textOf('.js.map')) as SourceMapPayload;
  const map = new SourceMap(payload);
  const sourceOf = (file: string): string => payload.sourcesContent[payload.sources.indexOf(file)] ?? '';
  // esbuild keeps only CommonJS strict, and a sloppy method boxes its `this`.
  const isStrict = Object.entries(metafile.inputs).some(
    ([path, { format }]) => path !== ENTRY && (format ? format === 'esm' : STRICT_DIRECTIVE.test(sourceOf(path))),
  );
  return {
    source: `(function (global) {${isStrict ? ' "use strict";' : ''}\n${textOf('.js')}})(this);\n`,
    origin(line, column) {
      // Both count from 0 here, and the bundle starts on the second line.
      const entry = map.findEntry(line - 2, Math.max(column - 1, 0));
      if (!('originalSource' in entry)) return undefined;
      const { originalSource: file, originalLine, originalColumn } = entry;
      return placeIn(file, sourceOf(file), originalLine + 1, originalColumn);
    },
  };
}
