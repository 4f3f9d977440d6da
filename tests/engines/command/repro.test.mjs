import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { interpretingSuite } from '../../support/interpreting.mjs';
import { FOLDER } from '../../support/mini-suite.mjs';
import { cli, folderWith, run, runSuite } from '../../support/project.mjs';

/** The example of each cause, as the report gives it. */
const examplesOn = (engine, ...args) =>
  [...cli(['test', '--engine', engine, ...args]).stdout.matchAll(/iterator-exact repro (\S+)/g)].map(
    ([, file]) => file,
  );

function runInShell(engine, args) {
  const cwd = folderWith({ 'repro.js': cli(['repro', ...args]).stdout });
  const { status, stdout } = run(engine, ['repro.js'], { cwd });
  return `${stdout.slice(0, 4)}, exit ${status === 0 ? '0' : 'not 0'}`;
}

it.each(['node26', 'jsc'])(
  'for each cause on bare %s, the script fails there and passes with the polyfill',
  (engine) => {
    const files = examplesOn(engine);
    expect(files.length).toBeGreaterThan(3);
    for (const file of files) {
      const patched = [file, '--polyfill'];
      expect([file, runInShell(engine, [file]), runInShell(engine, patched)]).toEqual([
        file,
        'FAIL, exit not 0',
        'PASS, exit 0',
      ]);
    }
  },
);

it('so it does on Firefox', () => {
  const files = examplesOn(
    'firefox',
    '--filter',
    'test/drop/limit-too',
    '--filter',
    'test/drop/skipped',
    '--filter',
    'test/chunks/name',
  );
  expect(files).toHaveLength(3);
  // Firefox has no shell, so each script runs as a raw case, in a frame of its own.
  const asCase = (...args) => `/*---\nflags: [raw]\n---*/\n${cli(['repro', ...args]).stdout}`;
  const scripts = files.flatMap((file, index) => [
    [`test/${index}-bare.js`, asCase(file)],
    [`test/${index}-patched.js`, asCase(file, '--polyfill')],
  ]);
  const { results } = runSuite(['--suite', '.', '--engine', 'firefox'], {
    cwd: folderWith(Object.fromEntries(scripts)),
  });
  expect(results.map(({ message }) => message)).toEqual(files.flatMap(() => ['Error: the case failed', '']));
});

describe.each(['node6', 'bun', 'deno', 'js102', 'jsc', 'hermes'])('in a bare %s', (engine) => {
  const suite = interpretingSuite();
  it.each([
    ['asyncManyTurns', 'PASS, exit 0'],
    ['asyncFailsThenDone', 'FAIL, exit not 0'],
    ['parseError', 'PASS, exit 0'],
    ['nothingThrown', 'FAIL, exit not 0'],
  ])('the script for %s gives %s', (name, outcome) => {
    expect(runInShell(engine, [join(suite, FOLDER, `${name}.js`)])).toBe(outcome);
  });

  it('a script loads its preludes, in other realms too', () => {
    const file = engine === 'hermes' ? 'map/name' : 'map/error-realm';
    expect(runInShell(engine, [file, '--without-natives', '--polyfill'])).toBe('PASS, exit 0');
  });
});
