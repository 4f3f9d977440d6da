// The small things that rollup.config.mjs needs, and that no published plugin does.
import { existsSync } from 'node:fs';
import { decode, encode } from '@jridgewell/sourcemap-codec';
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
 * Terser, for code that people may read: it shortens properties, and no other name. The files of a bundle must agree
 * on the short names. They would not under @rollup/plugin-terser, which gives each file to a worker of its own.
 */
export function shortenProperties({ compress, properties, format }) {
  const nameCache = {};
  return {
    name: 'shorten-properties',
    async renderChunk(code, { exports }) {
      const result = await minify(code, {
        // An export that was inlined would lose its name, and Node would not find it in a CommonJS file.
        compress: { ...compress, top_retain: exports },
        // Terser keeps its cache in `properties`, where the next bundle would find it.
        mangle: { reserved: [...new Set(code.match(/[\w$]+/g))], properties: { ...properties } },
        format,
        nameCache,
        sourceMap: true,
      });
      return { code: result.code, map: result.map };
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

/**
 * Takes the names out of source maps. The code has its real names, and Node would put in their place
 * the first name that it finds at a function's start, which for an arrow function is that of a parameter.
 */
export const withoutMappedNames = () => ({
  name: 'without-mapped-names',
  generateBundle(_, bundle) {
    for (const file of Object.values(bundle).filter(({ fileName }) => fileName.endsWith('.map'))) {
      const map = JSON.parse(file.source);
      const lines = decode(map.mappings).map((segments) => segments.map((segment) => segment.slice(0, 4)));
      file.source = JSON.stringify({ ...map, names: [], mappings: encode(lines) });
    }
  },
});
