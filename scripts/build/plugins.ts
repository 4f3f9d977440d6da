import { existsSync, readFileSync } from 'node:fs';
import { transformAsync, type PluginItem, type PluginObj } from '@babel/core';
import type { Plugin } from 'rollup';
import { minify as terser, type MinifyOptions } from 'terser';

export interface VirtualModule {
  id: string;
  code: string;
}

export const virtualModules = (modules: VirtualModule[]): Plugin => ({
  name: 'virtual-modules',
  resolveId: (id) => (modules.some((module) => module.id === id) ? id : null),
  load: (id) => modules.find((module) => module.id === id)?.code,
});

const babel = async (code: string, ...plugins: PluginItem[]): Promise<string> =>
  (await transformAsync(code, { plugins, babelrc: false, configFile: false }))!.code!;

/**
 * Down to what Node 6 and Hermes 0.12 both run: ES2015 without classes, and without block scope,
 * since Hermes treats `let` as `var`. Neither transform adds a helper that a program could observe.
 * A module that needs a class has a hand-written stand-in beside it, named *.lowered.ts.
 */
export const lower = (): Plugin => ({
  name: 'lower',
  load(id) {
    const standIn = id.replace(/\.js$/, '.lowered.js');
    return standIn !== id && existsSync(standIn) ? readFileSync(standIn, 'utf8') : null;
  },
  transform: (code) =>
    babel(code, '@babel/plugin-transform-block-scoping', '@babel/plugin-transform-optional-catch-binding'),
});

/** Rewrites each chunk with a Babel plugin. */
export const rewrite = (plugin: PluginObj): Plugin => ({ name: 'rewrite', renderChunk: (code) => babel(code, plugin) });

const withTerser = (name: string, options: MinifyOptions): Plugin => ({
  name,
  renderChunk: async (code) => (await terser(code, options)).code!,
});

const READABLE = { beautify: true, indent_level: 2, preserve_annotations: true };

/** Names made of the letters that minified code is full of compress best. */
const LETTERS = 'etrnosiaclupfdhmybgvwkjxqz';
const COMMONEST_LETTERS = { get: (index: number): string => LETTERS[index % 26] + (Math.floor(index / 26) || '') };

/**
 * Shortens the property names that start with one underscore. No program can see those, which a
 * user's minifier cannot know. The chunks of one bundle share the names.
 */
export const shortenProperties = (): Plugin =>
  withTerser('shorten-properties', {
    compress: false,
    mangle: { properties: { regex: /^_[a-z]/, builtins: true, nth_identifier: COMMONEST_LETTERS } },
    nameCache: {},
    format: READABLE,
  });

// `reduce_funcs` would turn calls in hot loops into closures made on the spot.
const COMPRESS = { passes: 3, reduce_funcs: false };

export const minify = (): Plugin =>
  withTerser('minify', { compress: { ...COMPRESS, negate_iife: false }, format: { ascii_only: true } });

/** Inlines what is used once, which a user's minifier may not. Functions keep their names, for stack traces. */
export const compress = (): Plugin =>
  withTerser('compress', {
    toplevel: true,
    mangle: false,
    compress: { ...COMPRESS, ecma: 2015, unsafe_arrows: true, unsafe_methods: true },
    format: READABLE,
  });

/** Bundlers turn a top-level `const` into `var`, whose value V8 must load and check at every use. */
export const keepConstants = (): Plugin => ({
  name: 'keep-constants',
  renderChunk: (code) => `(() => {\n${code}\n})();`,
});

/**
 * Defines a CommonJS file's exports, where rollup assigns them. Babel takes `exports.map = map` for a
 * use of that helper, and an assignment fails if `Object.prototype` has a read-only `map`. Rollup's own
 * `__esModule` line would throw if it has a `get`, so outputs leave that to this plugin too.
 */
export const defineExports = (): Plugin => ({
  name: 'define-exports',
  renderChunk(code, { exports }, { format }) {
    if (format !== 'cjs') return null;
    const define = (key: string, fields: string): string =>
      `Object.defineProperty(exports, '${key}', { ${fields}, __proto__: null });`;
    const defined = code.replace(/^exports\.(\w+) = (.*);$/gm, (_, key: string, value: string) =>
      define(key, `value: ${value}, writable: true, enumerable: true, configurable: true`),
    );
    return exports.includes('default') ? `${defined}\n${define('__esModule', 'value: true')}` : defined;
  },
});
