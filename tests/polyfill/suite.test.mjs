import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { expect, it } from 'vitest';
import { esbuild } from '../support/bundlers.mjs';
import { installed, NAMES, runSuite, runSuiteOn } from '../support/project.mjs';

it('the polyfill passes the whole suite on this Node', () => {
  const { failures, passed, results, exitCode } = runSuite(['--polyfill']);
  expect(failures).toEqual([]);
  expect(results.filter(({ status, file }) => status === 'skip' && file !== 'test/dispose/using.js')).toEqual([]);
  expect([exitCode, passed > 600]).toEqual([0, true]);
});

it('so does auto, once esbuild has minified it into sloppy code', () => {
  expect(runSuiteOn(esbuild("import 'iterator-exact/auto';")).failures).toEqual([]);
});

it('so does missing, when its methods come from three copies', () => {
  const imports = NAMES.map((name, index) => {
    const entry = `iterator-exact/missing/${name}`;
    return [`import '${entry}';`, `require('${entry}');`, ''][index % 3];
  });
  expect(runSuiteOn(esbuild(`${imports.join('')} require('iterator-exact/missing');`)).failures).toEqual([]);
});

it('no case passes without the helpers, and each says what it is about', () => {
  const { passed, results } = runSuiteOn('');
  expect(passed).toBe(0);
  const undescribed = results.filter(({ file }) => {
    const meta = load(/\/\*---([^]*?)---\*\//.exec(readFileSync(join(installed, 'dist/suite', file), 'utf8'))[1]);
    return !(meta.esid.startsWith('sec-') && meta.features.length && meta.description.trim().endsWith('.'));
  });
  expect(undescribed).toEqual([]);
});
