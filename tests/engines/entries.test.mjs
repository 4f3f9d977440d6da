// The package as real runtimes load it, in their main realm.
import { join, resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { calls, callWith, installedForm } from '../support/calls.mjs';
import { NODES } from '../../scripts/engine-paths.ts';
import { miniSuite } from '../support/mini-suite.mjs';
import { enginesFolder, evaluate, folderWith, installed, NAMES, outputOf, run, script } from '../support/project.mjs';

const on = (engine, code, options) => evaluate(code, { engine: join(enginesFolder, engine), native: true, ...options });
const expected = NAMES.map((name) => [calls[name][1]]);
const results = (form) => `[${NAMES.map((name) => callWith(form(name), name))}]`;

describe.each([...NODES, 'bun'])('%s', (engine) => {
  it('has every method after auto', () => {
    const code = `require('iterator-exact/auto'); report([${results(installedForm)}, Object.keys(global).indexOf('Iterator')]);`;
    expect(on(engine, code)).toEqual([expected, -1]);
  });

  it('has every pure entry', () => {
    const code = `report([${results((name) => `require('iterator-exact/${name}').default`)}, require('iterator-exact').Iterator.from([1]).map(String).toArray()]);`;
    expect(on(engine, code)).toEqual([expected, ['1']]);
  });

  it('has one prototype for helpers after single entries, install and load', () => {
    const code = `require('iterator-exact/auto/map');
      require('iterator-exact/auto/chunks');
      require('iterator-exact/install').install({ features: ['take'] });
      require('iterator-exact/loader').load(['concat']).then(() => {
        const helpers = [[].keys().map(String), [].keys().chunks(1), [].keys().take(1), Iterator.concat()];
        report(new Set(helpers.map(Object.getPrototypeOf)).size);
      });`;
    expect(on(engine, code)).toBe(1);
  });
});

it.each(['js78', 'hermes'])('the script runs as a file on %s', (engine) => {
  const cwd = folderWith({ 'main.js': `${script}\nprint(JSON.stringify(${results(installedForm)}));` });
  expect(JSON.parse(outputOf(engine, [...(engine === 'hermes' ? ['-w'] : []), 'main.js'], { cwd }))).toEqual(expected);
});

it('structuredClone copies a helper as an empty object, as docs/api.md says', () => {
  expect(on('node24', "require('iterator-exact/auto'); report(structuredClone([].keys().map(String)));")).toEqual({});
});

it('Node 24 keeps its own searching methods, and a program its own Iterator', () => {
  const code = `const { some } = Iterator.prototype;
    require('vm').runInThisContext('function Iterator(list) {}');
    require('iterator-exact/auto');
    report([[].keys().some === some, [1, 2].values().chunks(2).toArray(), Iterator.length, typeof Iterator.from]);`;
  expect(on('node24', code)).toEqual([true, [[1, 2]], 1, 'undefined']);
});

it('the command runs on Node 26, and keeps a line separator in a message', () => {
  const args = [join(installed, 'dist/cli/main.js'), 'test', '--suite', '.', '--reporter', 'json'];
  const { stdout } = run('node26', args, { cwd: miniSuite({ a: 'throw new Error("a\\u2028b");' }) });
  expect(JSON.parse(stdout).engines[0].results[0].message).toBe('Error: a\u2028b');
});

it('Bun keeps all its methods but includes', () => {
  const code = `const before = Object.getOwnPropertyDescriptors(Iterator.prototype);
    require('iterator-exact/auto');
    report(Object.keys(before).filter((key) => 'value' in before[key] && before[key].value !== Iterator.prototype[key]));`;
  expect(on('bun', code)).toEqual(['includes']);
});

it("the model of the property tests agrees with Bun's own helpers", () => {
  expect(outputOf('bun', [resolve('tests/property/natives.mjs')])).toMatch(/^\d+ scenarios agree/);
});

describe.each(['core-js/es/iterator', 'es-iterator-helpers/auto'])('on Node 24 under %s', (entry) => {
  it('concat has a prototype of its own, until auto is loaded', () => {
    const shared = 'Object.getPrototypeOf(Iterator.concat()) === Object.getPrototypeOf([].keys().map(String))';
    const code = `require('${entry}'); report([${shared}, (require('iterator-exact/auto'), ${shared})]);`;
    expect(on('node24', code, { peers: [entry.split('/')[0]] })).toEqual([false, true]);
  });
});

it('where there is no Symbol.dispose, it becomes the registered symbol', () => {
  const code = "report([typeof Symbol.dispose, (require('iterator-exact/auto'), Symbol.keyFor(Symbol.dispose))]);";
  expect(on('node16', code)).toEqual(['undefined', 'Symbol.dispose']);
});
