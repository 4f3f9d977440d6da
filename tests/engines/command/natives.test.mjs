// A polyfill on an engine that has helpers of its own.
import { expect, it } from 'vitest';
import { miniSuite } from '../../support/mini-suite.mjs';
import { cli, folderWith, runSuite } from '../../support/project.mjs';

const cwd = folderWith({
  'polite.js': `var prototype = Object.getPrototypeOf(Object.getPrototypeOf([].keys()));
    if (typeof Iterator === 'undefined') this.Iterator = Object.assign(function () {}, { prototype });
    prototype.toArray ??= function () { return []; };
    prototype.join ??= function () {};`,
});
const ARGS = ['--engine', 'node24', '--prelude', 'polite.js'];

it('gets a warning if it changed nothing that is tested', () => {
  expect(runSuite([...ARGS, '--feature', 'toArray'], { cwd })).toMatchObject({
    failed: 0,
    stderr: expect.stringMatching(/^warning: on node 24.* the prelude polite\.js changed nothing .*--without-natives/),
  });
});

it('gets a note of what it left alone, if it changed something', () => {
  const { stdout, stderr } = cli(['test', ...ARGS, '--filter', 'toArray/length', '--filter', 'join/length'], { cwd });
  expect([stderr, stdout]).toEqual(['', expect.stringMatching(/NOTE the preludes left .*: toArray\n/)]);
});

it('is judged with --without-natives', () => {
  const { failures, stderr } = runSuite([...ARGS, '--feature', 'toArray', '--without-natives'], { cwd });
  expect(failures.map(({ file }) => file)).toContain('test/toArray/next-throws.js');
  expect(stderr).not.toContain('warning');
});

it.each(['node26', 'bun', 'jsc', 'quickjs', 'chromium'])('--without-natives empties every realm of %s', (engine) => {
  const a = `[$262.global, $262.createRealm().global].forEach(function (global) {
    assert.equal(['Iterator' in global, 'AsyncIterator' in global], [false, false]);
    assert.ownKeys(Object.getPrototypeOf(Object.getPrototypeOf(new global.Array().keys())), [Symbol.iterator]);
  });`;
  expect(runSuite(['--suite', '.', '--engine', engine, '--without-natives'], { cwd: miniSuite({ a }) }).passed).toBe(1);
});

it("--without-natives removes SpiderMonkey's own AsyncIterator", () => {
  const a = `assert.same(typeof AsyncIterator, 'undefined'); assert.same((async function* () {})().map, undefined);`;
  const args = ['--suite', '.', '--engine', 'js102', '--engine-flag', '--enable-iterator-helpers'];
  const passed = (...more) => runSuite([...args, ...more], { cwd: miniSuite({ a }) }).passed;
  expect([passed(), passed('--without-natives')]).toEqual([0, 1]);
});

it('core-js is judged on Node 26, in a project that has only it, esbuild and us', () => {
  const args = ['--prelude', 'core-js/es/iterator', '--without-natives', '--engine', 'node26', '--feature', 'zip'];
  const { passed, failed, failures } = runSuite(args, { cwd: folderWith({}, ['core-js', 'esbuild']) });
  expect(passed).toBeGreaterThan(failed * 5);
  expect(failures.filter(({ cause }) => cause === 'not implemented')).toEqual([]);
});
