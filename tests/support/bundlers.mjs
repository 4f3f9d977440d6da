// Production builds of one entry file, each as a classic script.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from '@babel/core';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { buildSync } from 'esbuild';
import { rollup } from 'rollup';
import { minify } from 'terser';
import webpack from 'webpack';
import { folderWith } from './project.mjs';

const entryOf = (source) => join(folderWith({ 'entry.mjs': source }), 'entry.mjs');

async function withRollup(source) {
  const bundle = await rollup({ input: entryOf(source), plugins: [nodeResolve()] });
  return (await bundle.generate({ format: 'iife' })).output[0].code;
}

export const esbuild = (source, options) =>
  buildSync({ entryPoints: [entryOf(source)], bundle: true, minify: true, write: false, ...options }).outputFiles[0]
    .text;

export const toEs5 = (code, options) =>
  transformSync(code, { presets: [['@babel/preset-env', { targets: 'ie 11', ...options }]], sourceType: 'script' })
    .code;

export const bundlers = {
  esbuild,
  'rollup and terser': async (source) => (await minify(await withRollup(source), { compress: { passes: 2 } })).code,
  'Babel down to ES5': async (source) => (await minify(toEs5(await withRollup(source)))).code,
  webpack: (source) =>
    new Promise((resolve, reject) => {
      const path = folderWith();
      webpack({ mode: 'production', entry: entryOf(source), output: { path } }, (error, stats) => {
        if (error || stats.hasErrors()) reject(error ?? new Error(stats.toString()));
        else resolve(readFileSync(join(path, 'main.js'), 'utf8'));
      });
    }),
};

/** A script that puts the install entry's functions on a global, `api`. */
export const API = esbuild("import * as api from 'iterator-exact/install'; globalThis.api = api;");
