// The steps that several bundles share.
import { babel } from '@rollup/plugin-babel';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { loweredStandIns } from '../build/rollup-plugins.mjs';
import { stripAssertions } from '../build/strip-assertions.mjs';

// Compiling

/** Strips the types, and otherwise leaves the syntax as it is written. */
export const typescript = (...plugins) => [
  nodeResolve({ extensions: ['.ts', '.mjs', '.js'], exportConditions: ['node'] }),
  babel({
    extensions: ['.ts'],
    presets: [['@babel/preset-typescript', { allowDeclareFields: true, optimizeConstEnums: true }]],
    plugins: [stripAssertions, ...plugins],
    babelHelpers: 'inline',
    babelrc: false,
    configFile: false,
  }),
];

/**
 * Down to what Node 6 and Hermes 0.12 both run: ES2015 without classes, and without block scope,
 * since Hermes treats `let` as `var`. These transforms add no helper that a program could observe.
 * Those for classes would, so a module that needs a class has a stand-in instead.
 */
export const lowered = () => [
  loweredStandIns(),
  ...typescript('@babel/plugin-transform-block-scoping', '@babel/plugin-transform-optional-catch-binding'),
];

// Minifying

// `reduce_funcs` and deeper inlining would turn calls in hot loops into closures made on the spot.
const COMPRESS = { passes: 4, inline: 1, reduce_funcs: false, negate_iife: false };

/**
 * No program can see a property of the polyfill whose name starts with one underscore. A user's minifier
 * cannot know that, so we shorten them.
 */
export const INTERNAL_PROPERTIES = { regex: /^_[a-z]/, builtins: true };

/**
 * For what users bundle. Its names and branches stay as the source has them. Statements are joined by commas,
 * because webpack's minifier has lost the result of an inlined `() => { a(); return b(); }`.
 */
export const READABLE = {
  compress: {
    ...COMPRESS,
    toplevel: true,
    ecma: 2015,
    unsafe_arrows: true,
    unsafe_methods: true,
    booleans: false,
    conditionals: false,
    join_vars: false,
  },
  properties: INTERNAL_PROPERTIES,
  format: { beautify: true, indent_level: 2, preserve_annotations: true },
};

const minified = (properties = false) =>
  terser({ compress: COMPRESS, mangle: { properties }, format: { ascii_only: true } });

// Bundling

export const ESM = { dir: 'dist/esm', format: 'es', extension: 'mjs', compile: typescript };
export const CJS = { dir: 'dist/cjs', format: 'cjs', extension: 'js', compile: typescript };
export const LOWERED = { dir: 'dist/lowered', format: 'cjs', extension: 'js', compile: lowered };

/** Of the sync helpers' modules, only what is used comes along. */
export const ONLY_WHAT_IS_USED = { treeshake: { moduleSideEffects: false } };

/** A minified classic script. `properties` are those to shorten. Old shells have no name for the global object but `this`. */
export const script = (input, file, compile, properties) => ({
  input,
  plugins: [compile(), minified(properties)],
  output: {
    file,
    format: 'iife',
    banner: '(function (global) {',
    footer: "})(typeof global === 'object' ? global : this);",
  },
});

/** What runs on Node. It is not minified, so that a stack trace reads like the source. */
export const forNode = (folder, names) => ({
  input: Object.fromEntries(names.map((name) => [name, `${folder}/${name}.ts`])),
  external: /^node:/,
  plugins: typescript(),
});
