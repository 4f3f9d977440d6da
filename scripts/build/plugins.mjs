import { existsSync, readFileSync } from 'node:fs';
import { transformAsync } from '@babel/core';
import { minify as terser } from 'terser';

const babel = async (code, plugins) =>
  (await transformAsync(code, { plugins, babelrc: false, configFile: false })).code;

export const virtualModules = (modules) => ({
  name: 'virtual-modules',
  resolveId: (id) => (modules.some((module) => module.id === id) ? id : null),
  load: (id) => modules.find((module) => module.id === id)?.code,
});

/**
 * Down to what Node 6 and Hermes 0.12 both run: ES2015 without classes, and without block scope,
 * since Hermes treats `let` as `var`. Neither transform adds a helper that a program could observe.
 * A module that needs a class has a hand-written stand-in beside it, named *.lowered.ts.
 */
export const lower = () => ({
  name: 'lower',
  load(id) {
    const standIn = id.replace(/\.js$/, '.lowered.js');
    return standIn !== id && existsSync(standIn) ? readFileSync(standIn, 'utf8') : null;
  },
  transform: (code) =>
    babel(code, ['@babel/plugin-transform-block-scoping', '@babel/plugin-transform-optional-catch-binding']),
});

/** Property names that no program can see. A name that is also public, such as `next`, must not be here. */
const INTERNAL = [
  ...['method', 'fused', 'state', 'step', 'close', 'argument', 'counter', 'iterator', 'mapper', 'inner'],
  ...['isStatic', 'lazy', 'takes', 'reads', 'closes', 'onClose', 'read', 'toMethod', 'toConstructor'],
];
const LETTERS = 'etrnosiaclupfdhmybgvwkjxqz';

/** Shortens internal property names, which a user's minifier cannot know to be internal. */
export const shortenProperties = () => {
  const rename = (node, field) => {
    const index = node.computed ? -1 : INTERNAL.indexOf(node[field].name);
    if (index < 0 || node.object?.name === 'Symbol') return;
    node[field] = { type: 'Identifier', name: LETTERS[index] };
    node.shorthand = false;
  };
  const visitor = {
    MemberExpression: ({ node }) => rename(node, 'property'),
    'ObjectMember|ClassMethod': ({ node }) => rename(node, 'key'),
  };
  return { name: 'shorten-properties', transform: (code) => babel(code, [{ visitor }]) };
};

// `reduce_funcs` would turn calls in hot loops into closures made on the spot.
const COMPRESS = { passes: 3, reduce_funcs: false };

export const minify = () => ({
  name: 'minify',
  renderChunk: async (code) => (await terser(code, { compress: COMPRESS, format: { ascii_only: true } })).code,
});

/** Inlines what is used once, which a user's minifier may not. Names are kept, for stack traces. */
export const compress = () => ({
  name: 'compress',
  async renderChunk(code) {
    const compress = { ...COMPRESS, ecma: 2015, unsafe_arrows: true };
    const options = { toplevel: true, mangle: false, compress, format: { beautify: true, indent_level: 2 } };
    return (await terser(code, options)).code;
  },
});

/** Minifies the chunk that holds a bundled dependency, and heads it with that dependency's licence. */
export const licenceNotice = (dependency) => ({
  name: 'licence-notice',
  async renderChunk(code, { name }) {
    if (name !== dependency) return null;
    const licence = readFileSync(`node_modules/${dependency}/LICENSE`, 'utf8');
    return `/*! ${dependency}\n\n${licence}*/\n${(await terser(code, { toplevel: true })).code}`;
  },
});
