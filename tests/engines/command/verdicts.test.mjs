import { describe, expect, it } from 'vitest';
import { display } from '../../support/display.mjs';
import { interpretingSuite, rightVerdicts } from '../../support/interpreting.mjs';
import { miniSuite, testFile, verdicts } from '../../support/mini-suite.mjs';
import { runSuite } from '../../support/project.mjs';

const env = await display();

const [AGENT, DETACH, GC] = ['$262.agent', '$262.detachArrayBuffer', '$262.gc'];

/** By engine, the members of `$262` that its host cannot give. */
const LACKED = {
  node6: [AGENT],
  node12: [],
  node26: [],
  bun: [],
  deno: [AGENT],
  'deno2.2': [AGENT],
  js78: [],
  js102: [],
  jsc: [],
  quickjs: [AGENT, GC],
  chromium: [AGENT],
  firefox: [AGENT, GC],
  webkit: [AGENT, GC],
  'shell=jsc': [],
  'shell=js102': [],
  'shell=node12': [DETACH, GC],
};

describe.each(Object.entries(LACKED))('on %s', (engine, lacked) => {
  it("cases are judged by test262's rules, and a failure has its line", () => {
    const report = runSuite(['--suite', '.', '--engine', engine, '--timeout', '6'], { cwd: interpretingSuite(), env });
    // The vm module of an old Node makes every global enumerable.
    const excused = engine === 'node6' && { hostGlobalsAreOrdinary: expect.stringContaining('enumerable') };
    expect(verdicts(report)).toEqual({ ...rightVerdicts(lacked), ...excused });
    expect(report.failures.find(({ file }) => file.endsWith('asyncDoneThenThrows.js')).location).toMatchObject({
      line: 6,
    });
  });
});

it.each(['chromium', 'hermes', 'quickjs', 'jsc'])('an endless loop fails one case alone on %s', (engine) => {
  const cwd = miniSuite({ a: '', hang: testFile('for (;;);', 'flags: [noStrict]'), z: '' });
  expect(verdicts(runSuite(['--suite', '.', '--engine', engine, '--timeout', '4'], { cwd, env }))).toEqual({
    a: 'pass',
    hang: 'fail: timed out after 4 s',
    z: 'pass',
  });
});

it.each(['jsc', 'js102'])('a function that cannot be declared is an error at run time on %s', (engine) => {
  const cwd = miniSuite({ a: testFile('function NaN() {}', 'negative:\n  phase: runtime\n  type: TypeError') });
  expect(verdicts(runSuite(['--suite', '.', '--engine', engine], { cwd }))).toEqual({ a: 'pass' });
});
