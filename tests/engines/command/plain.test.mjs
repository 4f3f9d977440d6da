// The plain way on real engines.
import { resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { SHELLS } from '../../../scripts/engine-paths.ts';
import { interpretingSuite, rightVerdicts } from '../../support/interpreting.mjs';
import { miniSuite, testFile, verdicts } from '../../support/mini-suite.mjs';
import { cli, folderWith, run, runSuite } from '../../support/project.mjs';

const PATIENT = ['--timeout', '60'];
const [AGENT, DETACH, GC, SCRIPTS] = ['$262.agent', '$262.detachArrayBuffer', '$262.gc', '$262.evalScript'];

it.each([
  ['node22', [AGENT]],
  ['js102', [AGENT]],
  ['jsc', []],
  ['hermes', [AGENT, DETACH, SCRIPTS]],
  ['shell=qt', [AGENT, DETACH, GC, SCRIPTS]],
])("on %s, cases are judged by test262's rules, and a failure has its line", (engine, lacked) => {
  const report = runSuite(['--suite', '.', '--plain', '--engine', engine, ...PATIENT], { cwd: interpretingSuite() });
  expect(verdicts(report)).toEqual(rightVerdicts(lacked));
  expect(report.failures.find(({ file }) => file.endsWith('asyncDoneThenThrows.js')).location.line).toBe(6);
});

it.each([
  ['node22', [], '1/23'],
  ['node22', ['--polyfill'], '2/23'],
  ['js102', [], '3/23'],
  ['js102', ['--polyfill'], '4/23'],
])('on %s %j, both ways give the same verdicts, messages and lines', (engine, patch, shard) => {
  const [fast, plain] = [[], ['--plain']].map(
    (way) => runSuite(['--engine', engine, '--shard', shard, ...PATIENT, ...patch, ...way]).results,
  );
  expect(plain).toEqual(fast);
});

it('a second realm has the Symbol.dispose that Node 22 gives only to the first', () => {
  expect(runSuite(['--engine', 'node22', '--plain', '--polyfill', '--filter', 'dispose/error-realm']).passed).toBe(1);
});

describe('syntax that the engine lacks skips a case, though no tag names it', () => {
  const cwd = miniSuite(
    {
      inCase: 'var a; a ||= 1;',
      inHarness: testFile('newer();', 'includes: [newer.js]'),
      notExpectedAtRunTime: testFile('var a; a ||= 1;', 'negative:\n  phase: runtime\n  type: SyntaxError'),
      invalid: 'var var;',
      thrown: 'throw new SyntaxError("a");',
    },
    { 'harness/newer.js': 'function newer(a) { a ||= 1; }' },
  );
  const lacked = expect.stringMatching(/^skip: the engine lacks syntax that the case uses: .*SyntaxError/);

  it.each(['node12', 'shell=duk'])('on %s', (engine) => {
    expect(verdicts(runSuite(['--suite', '.', '--engine', engine], { cwd }))).toEqual({
      inCase: lacked,
      inHarness: lacked,
      notExpectedAtRunTime: lacked,
      invalid: expect.stringMatching(/^fail: SyntaxError/),
      thrown: 'fail: SyntaxError: a',
    });
  });
});

/** By shell: its share of the suite, and the command that runs a script file on it. */
const RUNS = {
  duktape: ['1/8', 'duk'],
  mujs: ['2/8', 'mujs'],
  qt: ['3/16', 'qt'],
  rhino: ['4/150', 'rhino -version 200'],
  workerd: ['5/24', 'workerd-shell'],
};

describe.each(Object.entries(RUNS))('bare %s', (name, [shard, command]) => {
  it('fails only by the checks of its cases, and their repro scripts say the same', () => {
    const { failures, skipped, results } = runSuite(['--engine', ...SHELLS[name], '--shard', shard, ...PATIENT]);
    expect([failures.length > 2, skipped < results.length / 2]).toEqual([true, true]);
    expect(failures.filter(({ message }) => /crashed|timed out|harness file|SyntaxError/.test(message))).toEqual([]);
    for (const { file, message } of failures.slice(-3)) {
      const cwd = folderWith({ 'repro.js': cli(['repro', file]).stdout });
      const [program, ...flags] = command.split(' ');
      expect(run(program, [...flags, `${cwd}/repro.js`]).stdout).toContain(`\nHappened: ${message}\n`);
    }
  });

  it('is examined by doctor', () => {
    const { engines } = JSON.parse(cli(['doctor', '--json', '--engine', ...SHELLS[name], ...PATIENT]).stdout);
    expect(engines[0].features.some.status).toBe(name === 'workerd' ? 'ok' : 'missing');
  });
});

it.each([
  ['qt', '1/8'],
  ['workerd', '1/12'],
])('patched %s fails only what is listed', (name, shard) => {
  const list = ['--label', name, '--expected-failures', resolve('spec-tests/expected-failures.txt')];
  const args = ['--engine', ...SHELLS[name], ...list, '--polyfill', '--shard', shard, ...PATIENT];
  const { exitCode, failures, passed } = runSuite(args);
  expect([exitCode, passed > 100], JSON.stringify(failures)).toEqual([0, true]);
});

it("a case that breaks workerd's console.log passes there", () => {
  const args = ['--engine', ...SHELLS.workerd, '--polyfill', '--filter', 'concat/array-iterator-patched'];
  expect(runSuite(args).passed).toBe(1);
});

it('async cases and their repro scripts pass on workerd, which has no timers as it starts', () => {
  const args = ['--engine', ...SHELLS.workerd, '--polyfill', '--feature', 'async-iterator-helpers', '--shard', '1/40'];
  const { results, passed } = runSuite([...args, ...PATIENT]);
  const cwd = folderWith({ 'repro.js': cli(['repro', results[0].file, '--polyfill']).stdout });
  expect([passed, run('workerd-shell', [`${cwd}/repro.js`]).stdout]).toEqual([
    results.length,
    expect.stringMatching(/^PASS/),
  ]);
});

it('an engine that cannot parse the polyfill says so, and judges nothing', () => {
  expect(cli(['test', '--engine', 'shell=duk', '--polyfill'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('cannot parse the polyfill: SyntaxError'),
  });
});

it('--plain on a browser is ignored, with a warning', () => {
  const report = runSuite(['--suite', '.', '--plain', '--engine', 'chromium'], { cwd: miniSuite({ a: '' }) });
  expect([report.passed, report.stderr]).toEqual([1, expect.stringContaining('--plain is ignored for chromium')]);
});
