// The README's table of sizes: each smaller way in, beside core-js's entries for the same methods.
import { publish, table } from '../markdown.js';
import { CORE_JS, rivals } from './contenders.js';
import { BUNDLES, bundleSize, pluginSize, THREE_METHODS } from './size.js';

const coreJs = (...names: string[]): string => names.map((name) => `import 'core-js/es/iterator/${name}';`).join('');

const CORE_JS_PURE = "import map from 'core-js-pure/es/iterator/map'; console.log(map);";

export async function publishSizes(): Promise<void> {
  const rows: [label: string, ours: number, theirs: string][] = [
    ['`missing/toArray`', bundleSize(BUNDLES['missing/toArray']), coreJs('to-array')],
    [
      '`map`, `filter` and `toArray`, by a plugin with `repair: false`',
      await pluginSize(THREE_METHODS),
      coreJs('map', 'filter', 'to-array'),
    ],
    ['`missing`', bundleSize(BUNDLES.missing), rivals[CORE_JS].load],
    ['Pure `map`', bundleSize(BUNDLES.map), CORE_JS_PURE],
  ];
  const count = (bytes: number): string => bytes.toLocaleString('en-US');
  const text = table([
    ['Bytes, minified and gzipped', 'iterator-exact', 'core-js'],
    ...rows.map(([label, ours, theirs]) => [label, count(ours), count(bundleSize(theirs))]),
  ]);
  await publish('README.md', text, 'scripts/bench/size-table.ts');
}
