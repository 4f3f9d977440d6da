import { resolve } from 'node:path';
import { expect, it } from 'vitest';
import { ENGINES } from '../support/engines.mjs';
import { oneModeSuite } from '../support/one-mode-suite.mjs';
import { cli } from '../support/project.mjs';

// The timeout allows for other test files, which share the cores.
const ARGUMENTS = ['--polyfill', '--timeout', '60', '--expected-failures', resolve('spec-tests/expected-failures.txt')];

const SLOW = ['hermes', 'chromium', 'firefox'];

it.each(ENGINES)('with the polyfill, %s fails only what is listed', (engine) => {
  const suite = SLOW.includes(engine) ? ['--suite', oneModeSuite()] : [];
  const { status, stdout, stderr } = cli(['test', '--engine', engine, ...suite, ...ARGUMENTS]);
  expect({ status, stderr }, stdout).toEqual({ status: 0, stderr: '' });
  const [, passed, skipped] = /(\d+) passed, .* (\d+) skipped/.exec(stdout).map(Number);
  expect(skipped).toBeLessThan(passed / 15);
});
