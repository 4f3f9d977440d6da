import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { FOLDER, miniSuite, runMini, testFile } from '../support/mini-suite.mjs';
import { cli, folderWith, runSuite } from '../support/project.mjs';

const filesOf = ({ results }) => results.map(({ file }) => file);

describe('selecting', () => {
  const files = (...args) =>
    runSuite(['--polyfill', '--filter', '/length.js', ...args]).results.map(({ file }) => file);

  it('by feature, or by test262 tag', () => {
    expect(files('--feature', 'map', '--feature', 'joint-iteration')).toEqual([
      'test/map/length.js',
      'test/zip/length.js',
      'test/zipKeyed/length.js',
    ]);
  });

  it('by shard, so that each case is in one', () => {
    expect(['1/3', '2/3', '3/3'].flatMap((shard) => files('--shard', shard)).sort()).toEqual(files());
  });

  it('by any of several filters', () => {
    expect(filesOf(runSuite(['--filter', 'test/map/name', '--filter', 'test\\take\\name']))).toEqual([
      'test/map/name.js',
      'test/take/name.js',
    ]);
  });
});

describe('--suite', () => {
  it('follows a linked folder in a suite', () => {
    const cwd = miniSuite({ a: '' }, { 'elsewhere/b.js': '' });
    symlinkSync(join(cwd, 'elsewhere'), join(cwd, FOLDER, 'linked'));
    expect(runSuite(['--suite', '.'], { cwd }).passed).toBe(2);
  });
  it("runs only a checkout's Iterator tests", () => {
    const files = {
      'test/built-ins/Array/a.js': 'throw 1',
      'test/staging/sm/Iterator/b.js': '',
      [`${FOLDER}/c_FIXTURE.js`]: 'throw 1',
    };
    expect(runMini({ a: '' }, [], files).results.map(({ file }) => file)).toEqual([
      `${FOLDER}/a.js`,
      'test/staging/sm/Iterator/b.js',
    ]);
  });

  const cwd = miniSuite(
    { a: '' },
    {
      'test/built-ins/Array/from/b.js': 'assert.same(1, 1);',
      'test/built-ins/RegExp/test/c.js': '',
      'test/harness/d.js': '',
    },
  );
  it.each([
    [['test/built-ins/Array'], ['test/built-ins/Array/from/b.js']],
    [['test\\built-ins\\Array\\'], ['test/built-ins/Array/from/b.js']],
    [
      ['test/built-ins/RegExp', 'test/harness/d.js'],
      ['test/built-ins/RegExp/test/c.js', 'test/harness/d.js'],
    ],
    [
      ['test'],
      ['test/built-ins/Array/from/b.js', `${FOLDER}/a.js`, 'test/built-ins/RegExp/test/c.js', 'test/harness/d.js'],
    ],
  ])('takes %j, inside a checkout', (folders, files) => {
    const report = runSuite(
      folders.flatMap((folder) => ['--suite', folder]),
      { cwd },
    );
    expect([filesOf(report), report.passed]).toEqual([files, files.length]);
  });

  it("does not take another built-in's method for one of ours", () => {
    expect(cli(['test', '--suite', 'test/built-ins/Array'], { cwd }).stdout).toMatch(/^built-ins\/Array\/from +1\/1$/m);
  });
});

describe('the async cases', () => {
  const TAG = 'async-iterator-helpers';
  const cwd = folderWith({
    'test/map/a.js': testFile('', 'flags: [raw]'),
    'test/async/map/b.js': testFile('throw 1;', `flags: [raw]\nfeatures: [${TAG}]`),
  });
  const test = (...args) => cli(['test', '--suite', '.', ...args], { cwd });

  it.each([[[]], [['--feature', 'map']], [['--shard', '1/1']], [['--filter', 'map']]])(
    'stay out of a run with %j',
    (args) => {
      expect(filesOf(runSuite(['--suite', '.', ...args], { cwd }))).toEqual(['test/map/a.js']);
    },
  );

  it('run when their tag is asked for, with a row and a link of their own', () => {
    const { stdout } = test('--feature', TAG, '--feature', 'map');
    expect(stdout).toMatch(/^map +1\/1\nAsyncIterator\.map +0\/1$/m);
    expect(stdout).toContain('tc39/proposal-async-iterator-helpers');
  });

  it('are named as the reason when nothing else matches', () => {
    expect(test('--filter', 'async/')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`only with --feature ${TAG}`),
    });
  });
});
