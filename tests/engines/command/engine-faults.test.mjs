// The faults of real engines: the suite must show each, and the probes must find each.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { cli, folderWith, installed, runSuite } from '../../support/project.mjs';

const DRAFT = 'node20 --engine-flag --harmony-iterator-helpers';

/** By engine: for each of its faults a case that shows it, and words of what doctor says of that case's feature. */
const FAULTS = {
  node22: [
    ['some/bad-argument-closes', 'does not close'],
    ['take/limit-too-large', '2^53'],
    ['map/next-null', 'next is null'],
    ['map/next-during-return', 'while return() closes'],
    ['take/reenter-at-limit', 'at its limit'],
  ],
  node24: [
    ['drop/limit-too-large', '2^53'],
    ['filter/next-during-return', 'while return() closes'],
    ['take/reenter-at-limit', 'at its limit'],
  ],
  node26: [
    ['take/limit-too-large', '2^53'],
    ['take/reenter-at-limit', 'at its limit'],
    ['concat/next-throws', 'next threw'],
  ],
  deno: [['concat/next-throws', 'next threw']],
  quickjs: [
    ['take/limit-too-large', '2^53'],
    ['map/calls-during-unstarted-return', 'unstarted'],
    ['map/return-after-error', 'next threw'],
    ['flatMap/find-over-arrays', 'missing or null'],
    ['drop/skipped-values-unread', 'reads a value'],
    ['concat/helper-prototype', 'one prototype'],
  ],
  [DRAFT]: [['map/return-after-start', 'faulty']],
  jsc: [['from/wrapper-prototype-own-keys', 'tag of its own']],
  bun: [
    ['from/wrapper-prototype-own-keys', 'tag of its own'],
    ['windows/yields-own-elements', 'passed its checks'],
  ],
};

/** A feature's line in doctor's output, with the text of each note in place of its number. */
function verdictOn(feature, output) {
  const lines = output.replace(/\n {6}/g, ' ').split('\n');
  const lineOf = (start) => lines.find((line) => line.startsWith(`  ${start} `));
  return lineOf(feature).replace(/\[\d+\]/g, lineOf);
}

describe.each(Object.entries(FAULTS))('unpatched %s', (engine, faults) => {
  it(`fails ${faults.map(([file]) => file).join(', ')}`, () => {
    const cwd = folderWith();
    for (const path of ['harness', ...faults.map(([file]) => `test/${file}.js`)]) {
      cpSync(join(installed, 'dist/suite', path), join(cwd, path), { recursive: true });
    }
    const { failures } = runSuite(['--suite', '.', '--engine', ...engine.split(' ')], { cwd });
    const shown = failures.filter(({ message }) => !message.includes('it is missing')).map(({ file }) => file);
    expect(shown).toEqual(faults.map(([file]) => `test/${file}.js`).sort());
  });

  it('has them named by doctor, apart from the one that is left alone', () => {
    const { stdout } = cli(['doctor', '--engine', ...engine.split(' ')]);
    for (const [file, words] of faults) expect(verdictOn(file.split('/')[0], stdout)).toContain(words);
  });
});

it('unpatched Bun fails only the cases of the faults that docs/engines.md lists', () => {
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
  expect(runSuite(['--engine', ...DRAFT.split(' '), '--polyfill']).failures).toEqual([]);
});

it("bare Node 22's report fits on one screen, with each of its five faults as one cause", () => {
  const { stdout } = cli(['test', '--engine', 'node22']);
  expect(stdout.split('\n').length).toBeLessThanOrEqual(60);
  expect(stdout.match(/^ {2}(FAIL|MISSING) [^:(\n]*/gm).map((line) => line.trim())).toEqual([
    'MISSING concat, zip, zipKeyed, chunks, windows, includes, join, dispose',
    'FAIL a rejected argument does not close the receiver',
    'FAIL a helper can be re-entered while return',
    'FAIL a source whose next is null is not an error',
    'FAIL a limit above 2^53 - 1 is accepted',
    'FAIL test/take/reenter-at-limit.js',
  ]);
});

it('prototype-own-keys expects Symbol.dispose only where the realm has it', () => {
  const { failures } = runSuite(['--engine', 'node22', '--filter', 'Iterator/prototype-own-keys']);
  expect(failures).toMatchObject([
    { message: expect.not.stringMatching(/undefined|dispose/), cause: 'not implemented' },
  ]);
});
