import { expect, it } from 'vitest';
import { cli, folderWith, NAMES } from '../support/project.mjs';

it('doctor has a line for each feature', () => {
  const { status, stdout } = cli(['doctor']);
  expect(status).toBe(0);
  expect(
    [...stdout.matchAll(/^ {2}(\w+) +(?:missing|native, passed its checks|faulty( \[\d+\])+)$/gm)].map(
      ([, name]) => name,
    ),
  ).toEqual(['Iterator', ...NAMES]);
});

it.each([[['--json']], [['--reporter', 'json']]])('gives JSON with %j', (args) => {
  const right = { status: 'ok', reason: expect.any(String), native: false };
  const features = Object.fromEntries(['Iterator', ...NAMES].map((name) => [name, right]));
  const setUp = { flags: [], preludes: ['iterator-exact/script'], withoutNatives: true };
  const { stdout } = cli(['doctor', '--without-natives', '--polyfill', ...args]);
  expect(JSON.parse(stdout)).toEqual({
    formatVersion: 1,
    engines: [{ name: 'node', version: process.versions.node, ...setUp, features }],
  });
});

it('judges a prelude, even one that prints, and does not call it native', () => {
  const cwd = folderWith({ 'break.js': 'print("hello"); Iterator.prototype.take = function () {};' });
  const { stdout } = cli(
    ['doctor', '--without-natives', '--prelude', 'iterator-exact/script', '--prelude', 'break.js'],
    { cwd },
  );
  expect(stdout).toMatch(/^node .*, without its natives, after iterator-exact\/script, break\.js\n/);
  expect(stdout).toMatch(/^ {2}take +faulty \[1\]/m);
  expect(stdout).toMatch(/^ {2}some +passed its checks$/m);
});

/** Our polyfill, with faults that several methods share. */
const spoiled = folderWith({
  'spoil.js': `['map', 'filter', 'take'].forEach(function (name) {
    Object.defineProperty(Iterator.prototype, name, { enumerable: true });
  });`,
  'own.js': 'var Iterator = { mine: true };',
});
const doctorAfter = (preludes, args = [], env) =>
  cli(
    [
      'doctor',
      '--without-natives',
      ...['iterator-exact/script', ...preludes].flatMap((name) => ['--prelude', name]),
      ...args,
    ],
    { cwd: spoiled, env },
  ).stdout;

it.each([
  [undefined, 80],
  ['50', 50],
])('with COLUMNS=%s, it gives each fault once, within %d columns', (COLUMNS, width) => {
  const text = doctorAfter(['spoil.js'], [], { COLUMNS });
  expect(text.match(/\w+(?= +faulty \[1\]$)/gm)).toEqual(['map', 'filter', 'take']);
  expect(text.match(/.*enumerable/g)).toEqual(['  [1] map, filter, take: it is enumerable']);
  expect(text.split('\n').filter(({ length }) => length > width)).toEqual([]);
});

it('says that the polyfill repaired all, where nothing was there', () => {
  expect(cli(['doctor', '--without-natives', '--polyfill']).stdout).toMatch(
    /\nThe polyfill repaired all that was missing or faulty: 21 of 21\.\n$/,
  );
});

it('says which features the polyfill repaired', () => {
  const text = doctorAfter(['spoil.js'], ['--polyfill']);
  expect(text.match(/\w+(?= +passed its checks, by the polyfill$)/gm)).toEqual(['map', 'filter', 'take']);
  expect(text).toContain('missing or faulty: 3 of 21.');
});

it('does not advise the polyfill that has just failed to help', () => {
  const text = doctorAfter(['own.js'], ['--polyfill']);
  expect(text).toMatch(/\nThe polyfill could not repair 5 of 21: Iterator, from, concat, zip, zipKeyed\.\n$/);
  expect(text).toContain('[1] Iterator, from, concat, zip, zipKeyed: the global Iterator is');
});

it('says that the checks passed after the preludes, and never that a method is right', () => {
  const text = doctorAfter([]);
  expect(text).toMatch(/\nAll 21 passed their checks once the preludes had run\./);
  expect(text).not.toMatch(/\bright\b/);
});

it('has no reporter but pretty and json', () => {
  expect(cli(['doctor', '--reporter', 'tap'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('pretty, json'),
  });
});
