import { readdirSync, readFileSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { esbuild } from '../support/bundlers.mjs';
import { evaluate, installed } from '../support/project.mjs';
import { checkAsyncTypes } from './support/check-types.mjs';
import { BUILDS } from './support/entry.mjs';

const LAZY = ['map', 'filter', 'flatMap', 'take', 'drop', 'buffered'];
const CONSUMING = ['reduce', 'toArray', 'forEach', 'some', 'every', 'find'];
const EXPORTS = ['AsyncIterator', 'asyncDispose', 'from', 'toAsync', ...LAZY, ...CONSUMING].sort();

const bundleOf = (name) => esbuild(`import { ${name} } from 'iterator-exact/async'; console.log(${name});`);

it.each([
  ['mjs', "import * as entry from 'iterator-exact/async';", []],
  ['cjs', "const entry = require('iterator-exact/async');", []],
  ['cjs', "const entry = require('iterator-exact/async');", ['--conditions=react-native']],
])('%s: %s has every export, with the flags %j', (type, load, flags) => {
  expect(evaluate(`${load} report(Object.keys(entry).sort());`, { type, flags })).toEqual(EXPORTS);
});

describe('size', () => {
  it('the whole entry is at most 5,400 bytes, minified and gzipped', () => {
    const bundle = esbuild("import * as all from 'iterator-exact/async'; console.log(all);");
    expect(gzipSync(bundle).length).toBeLessThanOrEqual(5400);
  });

  it.each([...LAZY, ...CONSUMING])('%s brings in no other method', (name) => {
    const named = [...LAZY, ...CONSUMING].filter((other) => bundleOf(name).includes(`"${other}"`));
    expect(named).toEqual([name]);
  });

  it.each(Object.entries(BUILDS))('the %s build holds no assertion', (_, file) => {
    expect(esbuild(`console.log(require(${JSON.stringify(file)}));`)).not.toContain('invariant');
  });

  it('an import that is not used adds nothing', () => {
    expect(esbuild("import { map } from 'iterator-exact/async';")).toBe(esbuild(''));
  });

  it('no other entry holds any of it', () => {
    const files = ['esm', 'cjs', 'lowered'].flatMap((folder) =>
      readdirSync(join(installed, 'dist', folder), { recursive: true }).map((file) =>
        join(installed, 'dist', folder, file),
      ),
    );
    const holders = files.filter(
      (file) => /\.m?js$/.test(file) && readFileSync(file, 'utf8').includes('AsyncIterator'),
    );
    expect(holders.filter((file) => basename(file, extname(file)) !== 'async')).toEqual([]);
    expect(holders).toEqual(expect.arrayContaining(Object.values(BUILDS)));
  });

  it('a bundle with only toAsync still has the methods', () => {
    const bundle = esbuild(
      "import { toAsync } from 'iterator-exact/async'; toAsync([1].keys()).toArray().then(report);",
    );
    expect(evaluate(bundle)).toEqual([0]);
  });
});

describe('TypeScript 6', () => checkAsyncTypes('node_modules/typescript'));
