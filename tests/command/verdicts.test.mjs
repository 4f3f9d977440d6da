import { describe, expect, it } from 'vitest';
import { interpretingSuite, rightVerdicts } from '../support/interpreting.mjs';
import { FOLDER, runMini, testFile, verdicts } from '../support/mini-suite.mjs';
import { runSuite } from '../support/project.mjs';

const DONE = { 'harness/doneprintHandle.js': 'function $DONE() { print("Test262:AsyncTestComplete"); }' };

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
});

describe("by test262's rules", () => {
  it('async and negative cases get their verdicts, and $262 has its members', () => {
    expect(verdicts(runSuite(['--suite', '.'], { cwd: interpretingSuite() }))).toEqual(rightVerdicts());
  });

  it('a case passes only if it returns', () => {
    const cases = {
      quits: 'print.constructor("return process")().exit(0);',
      throwsNothing: 'throw undefined;',
      unshowable: 'throw Object.create(null);',
    };
    expect(verdicts(runMini(cases))).toEqual({
      quits: 'fail: the engine crashed or quit: it ended with exit code 0',
      throwsNothing: 'fail: it threw undefined',
      unshowable: 'fail: it threw a value that cannot be shown',
    });
  });

  it('only the timeout bounds an async case, and what it printed is kept', () => {
    const spins = testFile(
      'print("so far"); (function again() { Promise.resolve().then(again); })();',
      'flags: [async, noStrict]',
    );
    expect(runMini({ spins }, ['--timeout', '1'], DONE).failures).toMatchObject([
      { message: 'it never called $DONE; timed out after 1 s', printed: 'so far\n' },
    ]);
  });

  it('the source is left as it is', () => {
    const raw = (type, phase, before, after) =>
      Buffer.from(`${before}/*---\nflags: [raw]\nnegative: { phase: ${phase}, type: ${type} }\n---*/\n${after}`);
    const cases = {
      hashbang: raw('ReferenceError', 'runtime', '#!/bin/sh\n', 'absent;'),
      lateHashbang: raw('SyntaxError', 'parse', ' #!/bin/sh\n', ''),
      notADirective: raw('TypeError', 'runtime', '', "'use strict'\n[0].a.b; with ({}) {}"),
      clashWithGlobal: raw('SyntaxError', 'runtime', '', 'let undefined;'),
      lineEnds: 'assert.same(String(function () {\r\r\n}).slice(-4), "\\r\\r\\n}");',
      ownDirective: testFile(
        '"use strict"; assert.same((function () { return this; })(), undefined);',
        'flags: [noStrict]',
      ),
      rawWins: testFile('with ({}) {}', 'flags: [raw, onlyStrict]'),
    };
    expect(verdicts(runMini(cases))).toEqual(Object.fromEntries(Object.keys(cases).map((name) => [name, 'pass'])));
  });

  it('a case is skipped if it needs what this host is not', () => {
    const cases = {
      blocks: testFile('', 'flags: [CanBlockIsTrue]'),
      neverBlocks: testFile('', 'flags: [CanBlockIsFalse]'),
      imports: 'import("./a_FIXTURE.js");',
      sourcePhase: '$262.AbstractModuleSource.prototype;',
    };
    expect(verdicts(runMini(cases))).toEqual({
      blocks: 'pass',
      neverBlocks: 'skip: the engine or its host lacks: CanBlockIsFalse',
      imports: 'skip: the engine or its host lacks: module',
      sourcePhase: expect.stringMatching(/^pass|^skip: .*AbstractModuleSource/),
    });
  });
});

it('what a case prints is cut at the limit, with a note', () => {
  const [{ file, printed }] = runMini({ a: 'print("x".repeat(2e7)); throw 1;' }).failures;
  expect([file, printed]).toEqual([`${FOLDER}/a.js`, 'x'.repeat(4000) + ' [cut here: 19996001 more characters]']);
});

it('a run in which every case is skipped gets a warning', () => {
  expect(runMini({ a: testFile('', 'flags: [module]') })).toMatchObject({
    exitCode: 0,
    stderr: expect.stringMatching(/^warning: nothing was tested on node .*every selected case was skipped/),
  });
});
