import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { FOLDER, miniSuite, runMini, testFile } from '../support/mini-suite.mjs';
import { cli, installed } from '../support/project.mjs';
import { TIME_LIMIT } from '../support/time-limit.mjs';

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
  [['--engine', 'shell'], 'needs a program'],
  [['--label', 'a', '--label', 'b'], 'an engine has one --label'],
  [['--label', '[a]'], '--label takes a name'],
  [['--json', '--reporter', 'tap'], '--json cannot go with --reporter tap'],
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
  expect(
    cli(['test', '--suite', '.', ...(args.includes('--output') ? [] : ['--output', 'report']), ...args], { cwd }),
  ).toEqual({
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

it('warns of an option that counts once and was given twice', () => {
  expect(runMini({ a: '' }, ['--timeout', '5', '--timeout', '6']).stderr).toBe(
    'warning: --timeout was given more than once, and only the last counts\n',
  );
});

it.each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
])('exits on %s with %d, and leaves no file behind', async (signal, code) => {
  const stuck = '#!/bin/sh\n[ "$1" = --version ] || { touch "$0.started"; sleep 60; }\n';
  const cwd = miniSuite({ a: '' }, { stuck, 'temp/.keep': '' });
  const args = [join(installed, 'dist/cli/main.js'), 'test', '--suite', '.', '--engine', 'node=./stuck'];
  const child = spawn(process.execPath, args, { cwd, env: { ...process.env, TMPDIR: 'temp' }, timeout: TIME_LIMIT });
  await expect.poll(() => existsSync(join(cwd, 'stuck.started')), { timeout: 30_000 }).toBe(true);
  child.kill(signal);
  expect([(await once(child, 'exit'))[0], readdirSync(join(cwd, 'temp'))]).toEqual([code, ['.keep']]);
});
