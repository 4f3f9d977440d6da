import { createRequire } from 'node:module';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, buildSync, type BuildOptions, type Plugin } from 'esbuild';

export const BUNDLES = {
  auto: "import 'iterator-exact/auto';",
  missing: "import 'iterator-exact/missing';",
  'missing/toArray': "import 'iterator-exact/missing/toArray';",
  map: "import { map } from 'iterator-exact'; console.log(map);",
};

export const THREE_METHODS = { features: ['map', 'filter', 'toArray'], repair: false };

const optionsFor = (contents: string, resolveDir: string): BuildOptions & { write: false } => ({
  stdin: { contents, resolveDir },
  bundle: true,
  minify: true,
  write: false,
});

/** Bytes of a user's esbuild bundle of `source`, minified and gzipped. */
export const bundleSize = (source: string, resolveDir = process.cwd()): number =>
  gzipSync(buildSync(optionsFor(source, resolveDir)).outputFiles[0].contents).length;

/** The same for an empty program that is built with our plugin. */
export async function pluginSize(options: object, resolveDir = process.cwd()): Promise<number> {
  const plugin = createRequire(join(resolveDir, 'package.json'))('iterator-exact/esbuild') as (
    options: object,
  ) => Plugin;
  const { outputFiles } = await build({ ...optionsFor('', resolveDir), plugins: [plugin(options)] });
  return gzipSync(outputFiles[0].contents).length;
}
