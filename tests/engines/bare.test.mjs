// The faults of real engines: the suite must show each, and the probes must find each.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { cli, enginesFolder, folderWith, installed, runSuite } from '../support/project.mjs';

const DRAFT = `node=${join(folderWith({ draft: `#!/bin/sh\nexec "${enginesFolder}/node20" --harmony-iterator-helpers "$@"\n` }), 'draft')}`;

/** By engine: a fault, a case that shows it, and words of what doctor says of that case's feature. */
const FAULTS = {
  node22: [
    ['E1', 'some/bad-argument-closes', 'does not close'],
    ['E3', 'take/limit-too-large', '2^53'],
    ['E4', 'map/next-null', 'next is null'],
    ['E5', 'map/next-during-return', 'while return() closes'],
    ['E6', 'take/reenter-at-limit', 'at its limit'],
  ],
  node24: [
    ['E3', 'drop/limit-too-large', '2^53'],
    ['E5', 'filter/next-during-return', 'while return() closes'],
    ['E6', 'take/reenter-at-limit', 'at its limit'],
  ],
  node26: [
    ['E3', 'take/limit-too-large', '2^53'],
    ['E6', 'take/reenter-at-limit', 'at its limit'],
    ['E8', 'concat/next-throws', 'next threw'],
  ],
  deno: [['E8', 'concat/next-throws', 'next threw']],
  quickjs: [
    ['E3', 'take/limit-too-large', '2^53'],
    ['E7', 'map/calls-during-unstarted-return', 'unstarted'],
    ['E8', 'map/return-after-error', 'next threw'],
    ['E9', 'flatMap/find-over-arrays', 'missing or null'],
    ['E14', 'drop/skipped-values-unread', 'reads a value'],
    ['E16', 'concat/helper-prototype', 'one prototype'],
  ],
  [DRAFT]: [['E17', 'map/return-after-start', 'faulty']],
  jsc: [['E19', 'from/wrapper-prototype-own-keys', 'native and right']],
  bun: [
    ['E19', 'from/wrapper-prototype-own-keys', 'native and right'],
    ['E20', 'windows/yields-own-elements', 'native and right'],
  ],
};

describe.each(Object.entries(FAULTS))('unpatched %s', (engine, faults) => {
  it(`shows ${faults.map(([fault]) => fault).join(', ')}`, () => {
    const cwd = folderWith();
    for (const path of ['harness', ...faults.map(([, file]) => `test/${file}.js`)]) {
      cpSync(join(installed, 'dist/suite', path), join(cwd, path), { recursive: true });
    }
    const { failures } = runSuite(['--suite', '.', '--engine', engine], { cwd });
    const shown = failures.filter(({ message }) => !message.includes('it is missing')).map(({ file }) => file);
    expect(shown).toEqual(faults.map(([, file]) => `test/${file}.js`).sort());
  });

  it('has them named by doctor, apart from the two that are left alone', () => {
    const lines = cli(['doctor', '--engine', engine]).stdout.split('\n');
    for (const [, file, words] of faults)
      expect(lines.find((line) => line.startsWith(`  ${file.split('/')[0]} `))).toContain(words);
  });
});

it('unpatched Bun fails only the cases that docs/engines.md traces to the spec', () => {
  expect(runSuite(['--engine', 'bun']).failures.map(({ file }) => file)).toEqual([
    'test/Iterator/accessor-names.js',
    'test/from/wrapper-prototype-own-keys.js',
    'test/includes/skipped-values-are-read.js',
    'test/windows/array-prototype-accessors.js',
    'test/windows/array-prototype-proxy.js',
    'test/windows/object-prototype-accessors.js',
    'test/windows/yields-own-elements.js',
  ]);
});

it('the draft in Node 20 is replaced whole', () => {
  expect(runSuite(['--engine', DRAFT, '--polyfill']).failures).toEqual([]);
});
