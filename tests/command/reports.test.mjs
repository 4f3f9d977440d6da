import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { describe, expect, it } from 'vitest';
import { FOLDER, miniSuite, testFile } from '../support/mini-suite.mjs';
import { cli, folderWith } from '../support/project.mjs';

const HOSTILE = '</script><b a="1">&\u001b[31m\nok 9 # SKIP\0';
const cwd = miniSuite({
  bad: `throw new Error(${JSON.stringify(HOSTILE)});`,
  good: '',
  skipped: testFile('', 'flags: [module]'),
});
const report = (reporter) => cli(['test', '--suite', '.', '--polyfill', '--reporter', reporter], { cwd }).stdout;

it('json has the documented shape', () => {
  const result = (name, status, message) => ({ file: `${FOLDER}/${name}.js`, status, message });
  expect(JSON.parse(report('json'))).toEqual({
    formatVersion: 1,
    engines: [
      {
        name: 'node',
        version: process.versions.node,
        flags: [],
        preludes: ['iterator-exact/script'],
        withoutNatives: false,
        date: expect.stringMatching(/^20\d\d-\d\d-\d\dT[\d:.]+Z$/),
        seconds: expect.any(Number),
        suite: '.',
        passed: 1,
        failed: 1,
        skipped: 1,
        results: [
          {
            ...result('bad', 'fail', `Error: ${HOSTILE}`),
            location: { file: `${FOLDER}/bad.js`, line: 6, text: expect.stringMatching(/^throw new Error/) },
          },
          result('good', 'pass', ''),
          result('skipped', 'skip', 'the engine or its host lacks: module'),
        ],
      },
    ],
    cases: ['bad', 'good', 'skipped'].map((name) => ({
      file: `${FOLDER}/${name}.js`,
      description: 'A case.',
      esid: 'sec-iterator.prototype.map',
    })),
  });
});

it('pretty has a table and a spec link, and passes no control character on', () => {
  const text = report('pretty');
  expect(text).toMatch(/^map +1\/2$/m);
  expect(text).toContain('https://tc39.es/ecma262/#sec-iterator.prototype.map');
  expect(text).toContain('&\\u001b[31m\\nok 9 # SKIP\\u0000');
});

it('tap has one point for each case, and the message as YAML', () => {
  const text = report('tap');
  expect(text.match(/^(not ok|ok|1\.\.)\s?\d/gm)).toEqual(['1..3', 'not ok 1', 'ok 2', 'ok 3']);
  expect(load(/^ {2}(message: .*)$/m.exec(text)[1])).toEqual({ message: `Error: ${HOSTILE}` });
});

it.each(['junit', 'html'])('%s escapes what a test says', (reporter) => {
  expect(report(reporter)).toContain('&lt;/script&gt;&lt;b a=&quot;1&quot;&gt;&amp;\\u001b[31m&#10;ok 9 # SKIP\\u0000');
});

describe('junit', () => {
  const twice = ['--engine', process.execPath, '--engine', process.execPath, '--engine-flag', '--no-opt'];
  const xml = cli(['test', '--suite', '.', '--reporter', 'junit', ...twice], { cwd }).stdout;
  const valuesOf = (tag, name) =>
    [...xml.matchAll(new RegExp(`<${tag} .*?\\b${name}="(.*?)"`, 'g'))].map(([, value]) => value);
  const node = `node ${process.versions.node}`;

  it('counts its cases', () => {
    expect(xml).toContain(`<testsuite name="${node}" tests="3" failures="1" skipped="1" errors="0"`);
    expect(xml).toContain('<testsuites name="iterator-exact" tests="6" failures="2" skipped="2" errors="0"');
  });

  it("starts a failure's body with the error, since that is all that GitLab shows", () => {
    expect(xml).toMatch(/<failure message="(Error: [^"]+)">\1&#10;line 6: [^<]*npx iterator-exact repro /);
  });

  it('has class names that Jenkins splits into the engine and the feature, and that no two engines share', () => {
    const split = (name) => /(.*)\.(.*)/.exec(name).slice(1);
    expect([...new Set(valuesOf('testcase', 'classname'))].map(split)).toEqual([
      [node, 'map'],
      [`${node} (2)`, 'map'],
    ]);
    const async = cli(['test', '--feature', 'AsyncIterator.map', '--shard', '1/40', '--reporter', 'junit']).stdout;
    expect(split(/classname="(.*?)"/.exec(async)[1])).toEqual([node, 'AsyncIterator map']);
  });

  it('has a time at each level, and they add up', () => {
    const [cases, suites, [total]] = ['testcase', 'testsuite', 'testsuites'].map((tag) =>
      valuesOf(tag, 'time').map(Number),
    );
    const sum = (times) => times.reduce((a, b) => a + b);
    expect([cases.length, suites.length, total > 0]).toEqual([6, 2, true]);
    expect([sum(cases), sum(suites)]).toEqual([expect.closeTo(total), expect.closeTo(total)]);
  });
});

it('pretty puts the engines that a terminal has no room for in a further table', () => {
  const folder = folderWith({ 'terminal.cjs': 'process.stdout.columns = 50;' });
  const env = { NODE_OPTIONS: `--require ${JSON.stringify(join(folder, 'terminal.cjs'))}` };
  const engines = ['a', 'b', 'c'].flatMap((label) => ['--engine', process.execPath, '--label', label]);
  const headings = cli(['test', '--suite', '.', ...engines], { cwd, env }).stdout.match(/^feature .*/gm);
  expect(headings.map((line) => line.match(/\w(?= \(node)/g))).toEqual([['a', 'b'], ['c']]);
});

it('--output makes folders, and leaves a summary on the terminal', () => {
  const { stdout, stderr } = cli(['test', '--suite', '.', '--reporter', 'tap', '--output', 'new/report.tap'], { cwd });
  expect(stderr).toContain(`npx iterator-exact repro ${FOLDER}/bad.js --suite .`);
  expect(stdout).toBe(`node ${process.versions.node}: 1 passed, 1 failed, 1 skipped\n`);
  expect(readFileSync(join(cwd, 'new/report.tap'), 'utf8')).toMatch(/^TAP version 13/);
});

it.each([
  [['out.HTML'], '<!doctype html>'],
  [['out.json'], '{'],
  [['out.xml'], '<?xml'],
  [['out.tap'], 'TAP'],
  [['out.txt'], 'node '],
  [['out.html', '--reporter', 'tap'], 'TAP'],
])('--output %j writes a file that starts with %s', (args, start) => {
  cli(['test', '--suite', '.', '--output', ...args], { cwd });
  expect(readFileSync(join(cwd, args[0]), 'utf8').slice(0, start.length)).toBe(start);
});

it.each(['pretty', 'html', 'junit', 'tap'])('%s records the preludes, and shows the failing line', (reporter) => {
  const text = report(reporter);
  expect(text).toContain('after iterator-exact/script');
  expect(text).toContain('line 6: throw new Error(');
});

it.each([
  ['', true],
  ['1', false],
])('on a terminal with NO_COLOR=%j, there is progress, and colour is %s', (NO_COLOR, coloured) => {
  const folder = folderWith({ 'terminal.cjs': 'process.stdout.isTTY = process.stderr.isTTY = true;' });
  const env = { NO_COLOR, TERM: 'xterm', NODE_OPTIONS: `--require ${JSON.stringify(join(folder, 'terminal.cjs'))}` };
  const { stdout, stderr } = cli(['test', '--suite', '.'], { cwd, env });
  expect([stdout.includes('\u001b[31m'), stderr.includes('100%')]).toEqual([coloured, true]);
});
