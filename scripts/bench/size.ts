import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

export const BUNDLES = {
  auto: "import 'iterator-exact/auto';",
  map: "import { map } from 'iterator-exact'; console.log(map);",
};

/** Bytes of a user's esbuild bundle of `source`, minified and gzipped. */
export function bundleSize(source: string, resolveDir = process.cwd()): number {
  const { outputFiles } = buildSync({
    stdin: { contents: source, resolveDir },
    bundle: true,
    minify: true,
    write: false,
  });
  return gzipSync(outputFiles[0].contents).length;
}
