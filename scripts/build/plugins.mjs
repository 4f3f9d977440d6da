import { readFileSync } from 'node:fs';
import { transformAsync } from '@babel/core';
import { minify as terser } from 'terser';

export const virtualModules = (modules) => ({
  name: 'virtual-modules',
  resolveId: (id) => (modules.some((module) => module.id === id) ? id : null),
  load: (id) => modules.find((module) => module.id === id)?.code,
});

/**
 * Down to what Node 6 and Hermes 0.12 both run: ES2015 without classes, and without block scope,
 * since Hermes treats `let` as `var`. Neither transform adds a helper that a program could observe.
 */
export const lower = () => ({
  name: 'lower',
  resolveId(source, importer) {
    return source.endsWith('/slots.js') ? this.resolve(source.replace(/js$/, 'lowered.js'), importer) : null;
  },
  async transform(code) {
    const plugins = ['@babel/plugin-transform-block-scoping', '@babel/plugin-transform-optional-catch-binding'];
    return (await transformAsync(code, { plugins, babelrc: false, configFile: false })).code;
  },
});

export const minify = () => ({
  name: 'minify',
  renderChunk: async (code) => (await terser(code, { compress: { passes: 2 }, format: { ascii_only: true } })).code,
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
