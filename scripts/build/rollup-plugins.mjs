// The three small things that rollup.config.mjs needs, and that no published plugin does.
import { existsSync } from 'node:fs';
import MagicString from 'magic-string';
import { minify } from 'terser';

/** Where `name.ts` has a `name.lowered.ts` beside it, bundles that in its place. */
export const loweredStandIns = () => ({
  name: 'lowered-stand-ins',
  async resolveId(source, importer, options) {
    const resolved = await this.resolve(source, importer, options);
    const standIn = resolved?.id.replace(/\.ts$/, '.lowered.ts');
    return resolved && standIn !== resolved.id && existsSync(standIn) ? standIn : resolved;
  },
});

/**
 * Terser, for a bundle of several files, which must agree on the names that it gives to properties.
 * They would not under @rollup/plugin-terser, which gives each file to a worker of its own.
 */
export function terserWithSharedNames(options) {
  const nameCache = {};
  return {
    name: 'terser',
    renderChunk(code, { exports }, { sourcemap }) {
      // An export that was inlined would lose its name, and Node would not find it in a CommonJS file.
      const compress = options.compress && { ...options.compress, top_retain: exports };
      // Terser keeps its cache in this object, where the next bundle would find it.
      const mangle = { ...options.mangle, properties: { ...options.mangle.properties } };
      return minify(code, { ...options, compress, mangle, nameCache, sourceMap: !!sourcemap });
    },
  };
}

/**
 * Defines a CommonJS file's exports, where Rollup assigns them. Babel takes `exports.map = map` for a
 * use of that helper, and an assignment fails if `Object.prototype` has a read-only `map`. Rollup's own
 * `__esModule` line would throw if it has a `get`, so outputs leave that to this plugin too.
 */
export const defineExports = () => ({
  name: 'define-exports',
  renderChunk(code, { exports }, { format }) {
    if (format !== 'cjs') return null;
    const define = (key, fields) => `Object.defineProperty(exports, '${key}', { ${fields}, __proto__: null });`;
    const edited = new MagicString(code).replace(/^exports\.(\w+) = (.*);$/gm, (_, key, value) =>
      define(key, `value: ${value}, writable: true, enumerable: true, configurable: true`),
    );
    if (exports.includes('default')) edited.append(`\n${define('__esModule', 'value: true')}`);
    return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) };
  },
});
