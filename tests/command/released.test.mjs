// What users stored with a release must keep working. In released/, each folder is named for a commit, and holds
// what that commit's own build wrote for the arguments below, on Node 20.20.2. Only the JSON's spacing has changed.
// Where 95dfcd4 wrote just what d842c31 did, there is one copy.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { cli, folderWith, script } from '../support/project.mjs';

const stored = (name) => readFileSync(join('tests/command/released', name));

const PRELUDES = {
  'polyfill.js': script,
  'spoil.js':
    "delete Iterator.prototype.take; Iterator.prototype.drop = function () { print('dropping'); throw new Error('no'); };",
};
const TEST = 'test --prelude polyfill.js --prelude spoil.js';

it.each([
  ['6127d51/list.txt', ''],
  ['6127d51/list-by-engine.txt', ''],
  ['d842c31/list.txt', ' --label mine'],
])('the list %s expects the same failures, and --update leaves it as it is', (name, label) => {
  const list = String(stored(name)).replace('20.20.2', process.versions.node);
  const cwd = folderWith({ ...PRELUDES, 'list.txt': list });
  const args = `${TEST} --filter /name.js --expected-failures list.txt --update${label}`.split(' ');
  expect(cli(args, { cwd })).toEqual({
    status: 0,
    stdout: expect.stringContaining('2 failed (2 as expected)'),
    stderr: '',
  });
  expect(readFileSync(join(cwd, 'list.txt'), 'utf8')).toBe(list);
});

it('every released case keeps its path', () => {
  // The paths of d842c31, which has all those of 6127d51. A list that names a case that is gone gets a warning.
  const cwd = folderWith({ 'list.txt': gunzipSync(stored('d842c31/case-paths.txt.gz')) });
  const args = ['test', '--without-natives', '--filter', 'test/map/name.js', '--expected-failures', 'list.txt'];
  expect(cli(args, { cwd })).toMatchObject({ status: 0, stderr: '' });
});

const THREE_CASES = '--label mine --filter take/name.js --filter map/name.js --filter test/drop/is-lazy.js --json';

/** These are prose, or depend on the machine, so only their types are promised. */
const MAY_VARY = new Set(['version', 'message', 'reason', 'text', 'line']);

it.each([
  ['6127d51/report.json', `${TEST} --filter take/name.js --reporter json`],
  ['d842c31/report.json', `${TEST} ${THREE_CASES}`],
  ['95dfcd4/report.json', `${TEST} ${THREE_CASES}`],
  ['d842c31/doctor.json', 'doctor --label mine --without-natives --polyfill --json'],
  ['d842c31/targets.json', 'targets node 20.20 --json'],
])('%s has lost no field', (name, line) => {
  const promised = JSON.parse(stored(name), (key, value) =>
    MAY_VARY.has(key) ? expect.any(value.constructor) : value,
  );
  const { stdout } = cli(line.split(' '), { cwd: folderWith(PRELUDES, ['browserslist', 'core-js-compat']) });
  expect(JSON.parse(stdout)).toMatchObject(promised);
});

const report = (...args) => cli(['report', ...args], { cwd: 'tests/command/released' });

it.each(['6127d51/report.json', 'd842c31/report.json', '95dfcd4/report.json', '95dfcd4/other-suite.json'])(
  '%s opens whole',
  (name) => expect(JSON.parse(report(name, '--json').stdout)).toMatchObject(JSON.parse(stored(name))),
);

// Of `${TEST} --feature take --feature drop --feature map --filter /name.js --shard I/2 --reporter json`.
it.each(['6127d51', 'd842c31', '95dfcd4'])('the shards of %s, which do not say so, become one column', (release) => {
  const { status, stdout, stderr } = report(`${release}/shard-2.json`, `${release}/shard-1.json`);
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/^feature +node 20.20.2\nmap +1\/1\ntake +missing\ndrop +0\/1\n/m);
});

it('a report that recorded no set-up is not said to have had none', () => {
  expect(report('6127d51/report.json').stdout).toMatch(/^node 20.20.2, with no record of its flags or preludes/);
  expect(JSON.parse(report('6127d51/report.json', '--json').stdout).engines[0]).not.toHaveProperty('preludes');
});

// Of `test --suite other --json`, where that folder is laid out like test262.
it("an old report of another suite has its features, and a command that asks for the suite's folder", () => {
  expect(report('95dfcd4/other-suite.json').stdout).toMatch(/name\.js --suite path\/to\/suite\n[^]*^take +missing$/m);
});
