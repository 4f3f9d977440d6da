import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { FOLDER, miniSuite, testFile, verdicts } from '../support/mini-suite.mjs';
import { cli, folderWith, NAMES, runSuite } from '../support/project.mjs';

const DONE = { 'harness/doneprintHandle.js': 'function $DONE() { print("Test262:AsyncTestComplete"); }' };
const runMini = (cases, args = [], files) => runSuite(['--suite', '.', ...args], { cwd: miniSuite(cases, files) });

describe('running cases', () => {
  it('gives each a fresh realm, in both modes', () => {
    const report = runMini({
      a: 'assert.same(typeof leak, "undefined"); Object.prototype.leak = 1;',
      b: 'assert.same(typeof leak, "undefined");',
      sloppy: 'with ({}) {}',
      strict: 'assert.same((function () { return this; })(), undefined);',
      flagged: testFile('with ({}) {}', 'flags: [noStrict]'),
    });
    expect(verdicts(report)).toEqual({
      a: 'pass',
      b: 'pass',
      flagged: 'pass',
      sloppy: expect.stringMatching(/^fail: \(strict mode only\) SyntaxError/),
      strict: 'fail: (sloppy mode only) Test262Error: expected undefined, but got an object',
    });
    expect(report).toMatchObject({ exitCode: 1, passed: 3, failed: 2, skipped: 0 });
  });

  it('fails a hang or a crash alone', () => {
    const report = runMini(
      { a: '', hang: 'for (;;);', memory: 'var all = []; for (;;) all.push(new Array(1e6).fill(1.5));', z: '' },
      ['--timeout', '2', '--engine', 'node=./small-node'],
      {
        'small-node': `#!/bin/sh\nexec "${process.execPath}" --max-old-space-size=32 "$@"\n`,
      },
    );
    expect(verdicts(report)).toEqual({
      a: 'pass',
      hang: 'fail: timed out after 2 s',
      memory: expect.stringContaining('fail: the engine crashed'),
      z: 'pass',
    });
  });

  it('does not blame a case for a loop that an earlier one left behind', () => {
    const cases = {
      a: '(function again() { Promise.resolve().then(again); })();',
      b: testFile('print("hi"); Promise.resolve().then($DONE);', 'flags: [async]'),
    };
    expect(verdicts(runMini(cases, ['--timeout', '2'], DONE))).toEqual({ a: 'pass', b: 'pass' });
  });

  it('follows a linked folder in a suite', () => {
    const cwd = miniSuite({ a: '' }, { 'elsewhere/b.js': '' });
    symlinkSync(join(cwd, 'elsewhere'), join(cwd, FOLDER, 'linked'));
    expect(runSuite(['--suite', '.'], { cwd }).passed).toBe(2);
  });

  it('passes a case only on a sign that it finished', () => {
    const report = runMini(
      {
        quits: 'print.constructor("return process")().exit(0);',
        throwsNothing: 'throw undefined;',
        unshowable: 'throw Object.create(null);',
        done: testFile('Promise.resolve().then($DONE);', 'flags: [async]'),
        neverDone: testFile('', 'flags: [async]'),
        negative: testFile('null.key;', 'negative:\n  phase: runtime\n  type: TypeError'),
        notNegative: testFile('', 'negative:\n  phase: runtime\n  type: TypeError'),
      },
      [],
      DONE,
    );
    expect(verdicts(report)).toEqual({
      quits: 'fail: the engine crashed or quit: it ended with exit code 0',
      throwsNothing: 'fail: it threw undefined',
      unshowable: 'fail: it threw a value that cannot be shown',
      done: 'pass',
      neverDone: 'fail: it never called $DONE',
      negative: 'pass',
      notNegative: 'fail: expected a TypeError, but nothing was thrown',
    });
  });

  it('skips only for what the engine or its host lacks', () => {
    const report = runMini({
      module: testFile('', 'flags: [module]'),
      helper: testFile('Iterator.missing();', 'features: [iterator-helpers]'),
    });
    expect(verdicts(report)).toEqual({
      module: 'skip: the engine or its host lacks: module',
      helper: expect.stringMatching(/^fail/),
    });
  });

  it('loads preludes before the harness, and in every new realm', () => {
    const source =
      'assert.same(early, "undefined"); assert.same($262.createRealm().createRealm().global.early, "undefined");';
    expect(runMini({ a: source }, ['--prelude', 'p.js'], { 'p.js': 'var early = typeof assert;' })).toMatchObject({
      exitCode: 0,
      passed: 1,
    });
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
});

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
});

describe('engines', () => {
  it('are known by name, by path whatever their name, and by kind=path; and start without a shell', () => {
    const odd = 'odd $(name); & x';
    const cwd = miniSuite({ a: '' }, { [odd]: `#!/bin/sh\nexec "${process.execPath}" "$@"\n` });
    for (const engine of [`./${odd}`, `node=./${odd}`, process.execPath]) {
      expect(runSuite(['--suite', '.', '--engine', engine], { cwd })).toMatchObject({
        name: 'node',
        version: process.versions.node,
        passed: 1,
      });
    }
    expect(runSuite(['--suite', '.', '--engine', odd], { cwd: miniSuite({ a: '' }), env: { PATH: cwd } }).passed).toBe(
      1,
    );
  });

  it('that cannot run give exit code 2, and the others are still reported', () => {
    const cwd = miniSuite({ a: '' }, { chatty: '#!/bin/sh\n[ "$1" = --version ] || yes | tr -d "\\n"\n' });
    const args = ['--engine', 'bun=./chatty', '--engine', process.execPath, '--timeout', '2', '--reporter', 'json'];
    const { status, stdout, stderr } = cli(['test', '--suite', '.', ...args], { cwd });
    expect([status, JSON.parse(stdout).engines[0].passed, stderr]).toEqual([
      2,
      1,
      expect.stringContaining('said nothing'),
    ]);
  });

  it('get a folder in a relative TMPDIR, and a missing one is named', () => {
    const cwd = miniSuite({ a: '' });
    expect(runSuite(['--suite', '.'], { cwd, env: { TMPDIR: 'harness' } }).passed).toBe(1);
    expect(cli(['test', '--suite', '.'], { cwd, env: { TMPDIR: 'absent' } }).stderr).toContain(
      'cannot make a temporary folder in absent',
    );
  });

  it('"all" takes each engine once', () => {
    const wrapper = `#!/bin/sh\nexec "${process.execPath}" "$@"\n`;
    const cwd = miniSuite({ a: '' }, { 'bin/node': wrapper, 'bin/nodejs': wrapper });
    const { stdout } = cli(['test', '--suite', '.', '--engine', 'all', '--reporter', 'json'], {
      cwd,
      env: { PATH: join(cwd, 'bin') },
    });
    expect(JSON.parse(stdout).engines.map(({ name }) => name)).toEqual(['node']);
  });
});

it.each([
  [['--engine', 'nonesuch'], 'there is no engine "nonesuch"'],
  [['--engine', './silent'], 'cannot tell what kind of engine'],
  [['--engine', 'node=./silent'], 'said nothing'],
  [['--engine', 'xs=./silent'], 'npm install --save-dev test262-harness'],
  [['--prelude', 'throws.js'], 'the prelude throws.js threw: RangeError: boom'],
  [['--prelude', 'hangs.js', '--timeout', '1'], 'the prelude hangs.js did not finish'],
  [['--prelude', 'absent.js'], 'cannot read the prelude absent.js: there is no such file'],
  [['--prelude', 'latin1.js'], 'not UTF-8 or UTF-16'],
  [['--filter', 'nothing'], 'no case selected'],
  [['--feature', 'flatten'], 'no case selected by --feature "flatten". The features are: Iterator, from'],
  [['--suite', 'absent'], 'the suite absent is not a folder'],
  [['--suite', 'harness'], 'has no test folder'],
  [['--shard', '3/2'], '--shard takes I/N'],
  [['--timeout', 'soon'], '--timeout takes a positive number'],
  [['--reporter', 'xml'], 'there is no reporter "xml"'],
  [['--update'], '--update needs --expected-failures'],
  [['--output', 'harness'], 'cannot write harness: it is a folder'],
  [['--prelude', 'throws.js', '--output', './throws.js'], 'would overwrite'],
  [['--fast'], "Unknown option '--fast'"],
])('exits 2 for %j, naming the cause and keeping an earlier report', (args, cause) => {
  const cwd = miniSuite(
    { a: '' },
    {
      silent: '#!/bin/sh\n',
      'throws.js': 'throw new RangeError("boom")',
      'hangs.js': 'for (;;);',
      'latin1.js': Buffer.from('"\xe9"', 'latin1'),
      report: 'earlier',
    },
  );
  expect(cli(['test', '--suite', '.', '--output', 'report', ...args], { cwd })).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
  expect(readFileSync(join(cwd, 'report'), 'utf8')).toBe('earlier');
});

it('names a test whose front matter is not YAML', () => {
  const { status, stderr } = cli(['test', '--suite', '.'], {
    cwd: miniSuite({ bad: testFile('', 'features: [open') }),
  });
  expect([status, stderr]).toEqual([2, expect.stringContaining(`the front matter of ${FOLDER}/bad.js`)]);
});

it('doctor has a line for each feature', () => {
  const { status, stdout } = cli(['doctor']);
  expect(status).toBe(0);
  expect(
    [...stdout.matchAll(/^ {2}(\w+) +(?:missing|native and right|faulty: .+)$/gm)].map(([, name]) => name),
  ).toEqual(['Iterator', ...NAMES]);
});

describe('targets', () => {
  const targets = (args, files) =>
    cli(['targets', ...args], { cwd: folderWith(files, ['browserslist', 'core-js-compat']) });
  const imports = ({ stdout }) => [...stdout.matchAll(/^import 'iterator-exact\/(.*)';$/gm)].map(([, entry]) => entry);

  it('gives auto where everything is needed', () => {
    expect(imports(targets(['node 20']))).toEqual(['auto']);
  });

  it("lays our findings over core-js-compat, and defaults to the project's config", () => {
    const entries = imports(targets([], { '.browserslistrc': 'node 24' }));
    expect(entries).toEqual(expect.arrayContaining(['auto/map', 'auto/chunks']));
    expect(entries).not.toContain('auto/some');
  });

  it('names a bad query, and says what to install', () => {
    expect(targets(['nonsense'])).toMatchObject({ status: 2, stderr: expect.stringContaining('"nonsense"') });
    expect(cli(['targets'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('npm install --save-dev browserslist core-js-compat'),
    });
  });
});
