import { resolve } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { scenarios } from '../property/scenario.mjs';
import { esbuild } from '../support/bundlers.mjs';
import { miniSuite, testFile } from '../support/mini-suite.mjs';
import { runSuite } from '../support/project.mjs';

const PATIENT = ['--timeout', '120'];

it.each([
  ['node20', 'missing'],
  ['js102', 'missing'],
  ['js78', 'lowered/missing'],
])('%s passes the whole suite with %s', (engine, entry) => {
  const { failures, passed } = runSuite(['--engine', engine, '--prelude', `iterator-exact/${entry}`, ...PATIENT]);
  expect(failures).toEqual([]);
  expect(passed).toBeGreaterThan(1400);
});

describe('beside the helpers of', () => {
  const bundle = esbuild(`import { checkMixedChains } from ${JSON.stringify(resolve('tests/property/mixed.mjs'))};
    const scenarios = JSON.parse(${JSON.stringify(JSON.stringify(fc.sample(scenarios, { seed: 262, numRuns: 1500 })))});
    globalThis.check = () => checkMixedChains(() => require('iterator-exact/missing'), scenarios);`);
  const cwd = miniSuite(
    { mixed: testFile('check();', 'includes: [mixed.js]\nflags: [onlyStrict]') },
    { 'harness/mixed.js': bundle },
  );

  it.each(['node22', 'node26', 'chromium', 'firefox', 'jsc'])(
    "%s, missing replaces nothing, and chains of both kinds give the model's results",
    (engine) => {
      const { failures, passed } = runSuite(['--suite', '.', '--engine', engine, ...PATIENT], { cwd });
      expect([failures, passed]).toEqual([[], 1]);
    },
  );
});
