import { describe, expect, it } from 'vitest';
import { FOLDER, miniSuite, testFile } from '../support/mini-suite.mjs';
import { cli, folderWith, runSuite } from '../support/project.mjs';

const BROKEN = ['--prelude', 'iterator-exact/script', '--prelude', 'break.js'];

const headings = (text) => text.match(/^ {2}(FAIL|MISSING) .*/gm).map((line) => line.trim());

it('missing features are one cause, with the cases that miss them in other ways', () => {
  const cwd = folderWith({ 'break.js': 'delete Iterator.zip; delete Iterator.prototype.join;' });
  const args = [...BROKEN, '--filter', '/length', '--filter', 'own-keys'];
  const { stdout } = cli(['test', '--without-natives', ...args], { cwd });
  expect(headings(stdout)).toEqual([expect.stringMatching(/^MISSING zip, join \(\d failed\)$/)]);
  expect(stdout).toMatch(/^zip +missing\b/m);
});

it("a failure in a user's own suite is not put down to a missing feature", () => {
  const own = testFile('print("a\\nb");\nassert.same(1, 2);', 'features: [iterator-helpers]');
  const cwd = miniSuite({ own, calls: 'Iterator.from([]);' });
  const { stdout } = cli(['test', '--suite', '.', '--without-natives'], { cwd });
  expect(headings(stdout)).toEqual(['MISSING map (1 failed)', `FAIL ${FOLDER}/own.js`]);
  expect(stdout).toContain('ReferenceError: Iterator is not defined');
  expect(stdout).toContain(
    'Test262Error: expected 2, but got 1\n    line 7: assert.same(1, 2);\n    printed: a\n      b\n',
  );
});

it.each(['var box = {}; box.map();', 'throw new Error("Iterator: expected a ReferenceError");'])(
  'nor is that of %s',
  (own) => {
    const { stdout } = cli(['test', '--suite', '.', '--without-natives'], {
      cwd: miniSuite({}, { 'test/own.js': own }),
    });
    expect(headings(stdout)).toEqual(['FAIL test/own.js']);
  },
);

describe('a polyfill with a known fault and an unknown one', () => {
  const cwd = folderWith({
    'break.js': `['take', 'drop'].forEach(function (name) {
      var original = Iterator.prototype[name];
      Iterator.prototype[name] = { method(limit) { return original.call(this, Math.min(limit, 1e9)); } }.method;
    });`,
  });
  const args = [...BROKEN, '--filter', '/name.js', '--filter', 'limit-too-large'];
  const test = (...more) => cli(['test', '--without-natives', ...args, ...more], { cwd }).stdout;

  it('has two causes, each with its methods, an example and a link', () => {
    const text = test();
    expect(headings(text)).toEqual([
      'FAIL a limit above 2^53 - 1 is accepted: take, drop (2 failed)',
      'FAIL name, in several methods: take, drop (2 failed)',
    ]);
    expect(text).toMatch(
      /e\.g\. test\/drop\/name\.js\n.*expected "drop".*\n +line \d+: assert.*\n +https:.*prototype\.drop\n/,
    );
  });

  it('has four failures with --all-failures', () => {
    expect(headings(test('--all-failures'))).toEqual(
      ['drop/limit-too-large', 'drop/name', 'take/limit-too-large', 'take/name'].map((name) => `FAIL test/${name}.js`),
    );
  });

  it('has the same causes in HTML and JSON', () => {
    const titles = ['a limit above 2^53 - 1 is accepted', 'name, in several methods'];
    expect(
      [...test('--reporter', 'html').matchAll(/class="cause"><summary><b>(.*?)</g)].map(([, title]) => title),
    ).toEqual(titles);
    expect(runSuite(args, { cwd }).failures.map(({ cause }) => cause)).toEqual([...titles, ...titles]);
  });
});

it('unrelated checks that fail in the same words are kept apart, and one line of a prelude is one cause', () => {
  const cwd = miniSuite(
    { a: 'assert.same(1, 2);', b: 'assert.same(1, 2);', c: 'go();', d: 'go();' },
    { 'p.js': 'function go() { null.key; }' },
  );
  expect(headings(cli(['test', '--suite', '.', '--prelude', 'p.js'], { cwd }).stdout)).toEqual([
    'FAIL the same error in several cases: map (2 failed)',
    `FAIL ${FOLDER}/a.js`,
    `FAIL ${FOLDER}/b.js`,
  ]);
});
