// Hosts that are started through test262-harness, with the agents that eshost has for them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { interpretingSuite, rightVerdicts } from '../../support/interpreting.mjs';
import { miniSuite, testFile, verdicts } from '../../support/mini-suite.mjs';
import { interrupt, marked, PATIENCE } from '../../support/processes.mjs';
import { cli, folderWith, runSuite } from '../../support/project.mjs';

/** Runs the script that comes last on another engine, after some files, and notes the flags. */
const standIn = (command) => `#!/bin/sh\necho "$@" > "$0.flags"\nfor script; do :; done\nexec ${command} "$script"\n`;

const cwd = folderWith(
  {
    // GraalJS and XS have a `$262` of their own, as jsc does, which may be read-only in part. XS's `createRealm` gives the same realm.
    graaljs: standIn('jsc "$0.js"'),
    'graaljs.js': `$262.evalScript = $262.evalScript.bind($262);
      Object.defineProperty($262, 'global', { writable: false, configurable: false });
      Object.defineProperty($262, 'agent', { writable: false, configurable: false });`,
    xst: standIn('jsc "$0.js"'),
    'xst.js': '$262.createRealm = function () { return $262; };',
    libjs: standIn('js102'),
  },
  ['test262-harness'],
);
const test = (engine, ...args) => runSuite(['--engine', engine, '--timeout', '60', ...args], { cwd });

it("cases are judged by test262's rules", () => {
  expect(verdicts(test('jsshell=js102', '--suite', interpretingSuite()))).toEqual({
    ...rightVerdicts(['$262.agent']),
    // eshost declares `$262` with `var`.
    hostGlobalsAreOrdinary: expect.stringContaining('the attributes of $262'),
  });
});

it('async cases pass on a real shell', () => {
  const args = ['--polyfill', '--feature', 'async-iterator-helpers', '--shard', '1/20'];
  const { passed, results } = test('jsshell=js102', ...args);
  expect([passed, passed > 10]).toEqual([results.length, true]);
});

describe('what eshost rewrites, drops or lacks changes no verdict', () => {
  const once = (body, meta = '') => testFile(body, `flags: [noStrict]\n${meta}`);
  const suite = miniSuite(
    {
      fails: once('throw new Test262Error("at a.js:1: TypeError: é ☃");'),
      failsAsExpected: once('throw new Test262Error();', 'negative:\n  phase: runtime\n  type: Test262Error'),
      speaksOfImport: once('assert.same("import \'./absent.js\'".length, 20);'),
      otherRealm: once(`var other = $262.createRealm();
        assert.equal([other.global.Object === Object, other.global.loaded], [false, true]);
        assert.throws(other.global.TypeError, function () { other.evalScript('null.key'); });`),
      sharesLexicals: once('let a; assert.throws(SyntaxError, function () { $262.evalScript("let a"); });'),
    },
    { 'prelude.js': 'var loaded = true;' },
  );
  const noRealm = { otherRealm: 'skip: the engine or its host lacks: cross-realm' };

  it.each([
    ['jsshell=js102', {}],
    ['javascriptcore=jsc', {}],
    ['graaljs=./graaljs', {}],
    ['xs=./xst', noRealm],
    // Its `evalScript` does not work, so it is run the plain way.
    ['libjs=./libjs', {}],
  ])('on %s', (engine, skips) => {
    expect(verdicts(test(engine, '--suite', suite, '--prelude', join(suite, 'prelude.js')))).toEqual({
      fails: 'fail: Test262Error: at a.js:1: TypeError: é ☃',
      failsAsExpected: 'pass',
      speaksOfImport: 'pass',
      otherRealm: 'pass',
      sharesLexicals: 'pass',
      ...skips,
    });
  });
});

it.each([
  ['graaljs', 'graaljs', /version=2022 .*--js\.ecmascript-version=latest --mine /],
  ['xs', 'xst', /^-s --mine /],
])("eshost's own flags for %s hide neither the helpers nor the user's flags", (host, program, flags) => {
  test(`${host}=./${program}`, '--engine-flag', '--mine', '--suite', miniSuite({ a: '' }));
  expect(readFileSync(join(cwd, `${program}.flags`), 'utf8')).toMatch(flags);
});

it('a shell whose createRealm gives the same realm gets a process for each case', () => {
  const suite = miniSuite({ a: 'var leak = 1;', b: 'assert.same(typeof leak, "undefined");' });
  expect(verdicts(test('shell=./xst', '--suite', suite))).toEqual({ a: 'pass', b: 'pass' });
});

describe('an endless loop', () => {
  const suite = miniSuite({ hang: testFile('for (;;);', 'flags: [noStrict]'), z: '' });
  const args = ['--suite', suite, '--engine', 'jsshell=js102'];

  it('fails one case alone', () => {
    expect(verdicts(runSuite([...args, '--timeout', '5'], { cwd }))).toEqual({
      hang: 'fail: timed out after 5 s',
      z: 'pass',
    });
  });

  it('does not outlive Ctrl-C, though eshost starts it outside our process group', async () => {
    const { env, running } = marked();
    const shells = () => running().filter((line) => /^\S*js102 .*\.js/.test(line));
    let sightings = [];
    const isStuck = () => {
      sightings = [shells().join(), ...sightings].slice(0, 40);
      return sightings.length === 40 && sightings.every((seen) => seen && seen === sightings[0]);
    };
    expect(await interrupt(['test', ...args, '--timeout', '600'], { cwd, env }, isStuck)).toBe(130);
    await expect.poll(running, PATIENCE).toEqual([]);
  });
});

it.each([
  [['jsshell=/bin/false'], 'said nothing that shows it ran our script'],
  [['remote=js102'], 'use iterator-exact page'],
  [['jsshell=js102', '--engine-flag', 'a b'], 'would split the flag "a b"'],
])('--engine %s is refused with its cause', (words, cause) => {
  const { status, stderr } = cli(['doctor', '--engine', ...words], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
});
