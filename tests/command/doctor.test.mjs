import { expect, it } from 'vitest';
import { cli, folderWith, NAMES } from '../support/project.mjs';

it('doctor has a line for each feature', () => {
  const { status, stdout } = cli(['doctor']);
  expect(status).toBe(0);
  expect(
    [...stdout.matchAll(/^ {2}(\w+) +(?:missing|native and right|faulty: .+)$/gm)].map(([, name]) => name),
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
  expect(stdout).toMatch(/^ {2}take +faulty: /m);
  expect(stdout).toMatch(/^ {2}some +right$/m);
});

it('has no reporter but pretty and json', () => {
  expect(cli(['doctor', '--reporter', 'tap'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('pretty, json'),
  });
});
