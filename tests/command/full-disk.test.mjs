// Output that cannot be written.
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { miniSuite } from '../support/mini-suite.mjs';
import { folderWith, installed, run } from '../support/project.mjs';

/** Runs a line of the shell, in which `cli` is the command. */
const sh = (line, cwd = folderWith({}, ['browserslist', 'core-js-compat'])) =>
  run('sh', ['-c', `cli() { "$0" "$MAIN" "$@"; }; ${line}`, process.execPath], {
    cwd,
    env: { MAIN: join(installed, 'dist/cli/main.js'), STORED: resolve('tests/command/released/95dfcd4/report.json') },
  });

const refusal = (message) => ({ status: 2, stderr: expect.stringMatching(`(^|\n)iterator-exact: ${message}\n$`) });

/** Files may grow to 512 bytes, as if the disk then were full. */
const LITTLE_ROOM = 'ulimit -f 1;';
const TOO_LARGE = 'the file would be larger than the system allows';

describe.runIf(existsSync('/dev/full'))('on a full device', () => {
  it.each([
    '--version',
    'test --filter test/map/name.js',
    'report "$STORED" --reporter html',
    'doctor',
    'repro map/name',
    'page --filter test/map/name.js',
    'targets "node 20"',
  ])('%s says that it cannot print, and exits with 2', (line) =>
    expect(sh(`cli ${line} >/dev/full`)).toMatchObject(
      refusal('cannot write to standard output: there is no space left on the device'),
    ),
  );

  it('--output names the file', () =>
    expect(sh('cli report "$STORED" --output /dev/full')).toMatchObject(
      refusal('cannot write /dev/full: there is no space left on the device'),
    ));

  it('a warning that is lost costs neither the report nor the exit code', () =>
    expect(sh('cli report "$STORED" "$STORED" 2>/dev/full')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('1 passed, 2 failed'),
    }));
});

it('a redirect that takes only the start of the report is an error', () =>
  expect(sh(`${LITTLE_ROOM} cli report "$STORED" --json >out.json`)).toMatchObject(
    refusal(`cannot write to standard output: ${TOO_LARGE}`),
  ));

it('a report that does not fit leaves the earlier one, or no file', () => {
  const cwd = folderWith({ 'old.html': 'earlier' });
  for (const name of ['old.html', 'new.html']) {
    const outcome = sh(`${LITTLE_ROOM} cli report "$STORED" --output ${name}`, cwd);
    expect(outcome).toMatchObject(refusal(`cannot write ${name}: ${TOO_LARGE}`));
  }
  expect([readFileSync(join(cwd, 'old.html'), 'utf8'), existsSync(join(cwd, 'new.html'))]).toEqual(['earlier', false]);
});

it('temporary files that do not fit get a message, and no stack trace', () =>
  expect(sh(`${LITTLE_ROOM} cli test --suite .`, miniSuite({ a: '' }))).toMatchObject(refusal(`.*${TOO_LARGE}`)));
