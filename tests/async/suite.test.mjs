import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, it } from 'vitest';
import { esbuild } from '../support/bundlers.mjs';
import { runSuite, runSuiteOn } from '../support/project.mjs';
import { ASYNC_CASES, BUILDS } from './support/entry.mjs';

const asGlobal = (value) =>
  `Object.defineProperty(globalThis, 'AsyncIterator', { value: ${value}, writable: true, configurable: true });`;

it('the async helpers pass all their cases', () => {
  const { failures, passed, results, exitCode } = runSuite(['--polyfill', ...ASYNC_CASES]);
  expect(failures).toEqual([]);
  expect([exitCode, passed]).toEqual([0, results.length]);
  expect(passed).toBeGreaterThan(300);
});

it('so does the ES module, once esbuild has minified it into sloppy code', () => {
  const bundle = esbuild(`import { AsyncIterator } from 'iterator-exact/async'; ${asGlobal('AsyncIterator')}`);
  expect(runSuiteOn(bundle, ASYNC_CASES)).toMatchObject({ failures: [], exitCode: 0 });
});

it('no case passes without the class', () => {
  const { passed, failures } = runSuiteOn('', ASYNC_CASES);
  expect([passed, failures.length > 300]).toEqual([0, true]);
});

it('the cases judge another implementation: the filter of core-js gives the right values, but not under overlap', () => {
  const bundle = esbuild(`import ${JSON.stringify(resolve('node_modules/core-js/actual/async-iterator'))};`);
  const { results } = runSuiteOn(bundle, [...ASYNC_CASES, '--filter', 'test/async/filter/']);
  const statusOf = (name) => results.find(({ file }) => file.endsWith(`/${name}.js`)).status;
  expect([statusOf('values'), statusOf('keeps-order')]).toEqual(['pass', 'fail']);
});

it('the CommonJS build passes too', () => {
  const loaded = `(function (exports) { ${readFileSync(BUILDS.cjs, 'utf8')}; return exports; })({})`;
  expect(runSuiteOn(asGlobal(`${loaded}.AsyncIterator`), ASYNC_CASES)).toMatchObject({ failures: [], exitCode: 0 });
});
