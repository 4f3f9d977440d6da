// What users import into their programs.
import { readFileSync } from 'node:fs';
import virtual from '@rollup/plugin-virtual';
import { tsImport } from 'tsx/esm/api';
import { defineExports, shortenProperties, withoutMappedNames } from '../build/rollup-plugins.mjs';
import {
  CJS,
  ESM,
  INTERNAL_PROPERTIES,
  LOWERED,
  lowered,
  ONLY_WHAT_IS_USED,
  READABLE,
  script,
  typescript,
} from './steps.mjs';

const { featureEntries, missingEntry } = await tsImport('../build/entries.ts', import.meta.url);

/** The maps point to the files of polyfill/, which the package holds once. */
const SOURCE_MAPS = { sourcemap: true, sourcemapExcludeSources: true, plugins: [withoutMappedNames()] };

/** Entries with exports. `chunks` gives, for each shared file, the modules that go into it. */
const modules = ({ dir, format, extension, compile }, input, chunks, minifying = READABLE) => ({
  input,
  plugins: [virtual(featureEntries), compile(), defineExports(), shortenProperties(minifying)],
  output: {
    dir,
    format,
    ...SOURCE_MAPS,
    exports: 'named',
    entryFileNames: `[name].${extension}`,
    chunkFileNames: `internal/[name].${extension}`,
    manualChunks: (id) => Object.keys(chunks).find((name) => chunks[name].test(id.replaceAll('\\', '/'))),
    hoistTransitiveImports: false,
    // Long names would meet those of a frozen Object.prototype, and make Babel inject core-js's `map`.
    minifyInternalExports: true,
    dynamicImportInCjs: false,
    esModule: false,
    externalLiveBindings: false,
  },
});

const syncEntries = (build) =>
  modules(
    build,
    Object.fromEntries([
      ...['index', 'install', 'loader'].map((name) => [name, `polyfill/entries/${name}.ts`]),
      ...Object.keys(featureEntries).map((name) => [name, name]),
    ]),
    // Few files load fast. Detection is apart from the algorithms, so that `loader` can do without them.
    {
      base: /polyfill\/(intrinsics|features)\./,
      realm: /polyfill\/detect\/(global-object|named-global|realm)/,
      detect: /polyfill\/detect\/(?!report|reasons)/,
      algorithms: /polyfill\/(operations|objects|methods)\//,
      repair: /polyfill\/install\/repair/,
      installer: /polyfill\/install\/(?!missing-selection)/,
    },
  );

/** Hermes 0.12 has async functions, but no async arrows. */
const KEEPS_FUNCTIONS = {
  ...READABLE,
  compress: { ...READABLE.compress, unsafe_arrows: false, unsafe_methods: false },
};

const asyncEntry = (build) => ({
  ...modules(
    build,
    { async: 'polyfill/entries/async.ts' },
    // The ES entry only re-exports. Compiled to CommonJS, a module's own `map` would make Babel inject core-js's.
    build === ESM ? { async: /polyfill\/(?!entries)/ } : {},
    build === LOWERED ? KEEPS_FUNCTIONS : READABLE,
  ),
  ...ONLY_WHAT_IS_USED,
});

/**
 * `auto` and `missing` are one file each, since they are on the start-up path of whole applications. Each is wrapped
 * in a function, because bundlers turn a top-level `const` into `var`, whose value V8 must load and check at every use.
 */
const singleFile = ({ dir, format, extension, compile }, name, input) => ({
  input,
  plugins: [virtual({ missing: missingEntry }), compile(), shortenProperties(READABLE)],
  output: {
    file: `${dir}/${name}.${extension}`,
    format: 'iife',
    strict: format === 'cjs',
    generatedCode: 'es2015',
    ...SOURCE_MAPS,
  },
});

const { name, version, license } = JSON.parse(readFileSync('package.json', 'utf8'));

/** People copy these files out of the package, so each says what it is. */
function standalone(file, compile) {
  const config = script('polyfill/entries/auto.ts', file, compile, INTERNAL_PROPERTIES);
  const banner = `/*! ${name} ${version} | ${license} licence */\n`;
  return {
    ...config,
    output: { file, format: 'iife', plugins: [{ name: 'heading', renderChunk: (code) => banner + code }] },
  };
}

export const polyfill = [
  ...[ESM, CJS, LOWERED].flatMap((build) => [
    syncEntries(build),
    asyncEntry(build),
    singleFile(build, 'auto', 'polyfill/entries/auto.ts'),
    singleFile(build, 'missing', 'missing'),
  ]),
  standalone('dist/script.js', lowered),
  standalone('dist/modern-script.js', typescript),
];
