import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';
import { outputOf, run } from './support/project.mjs';

it('installs from a git URL, with both the import and the command', () => {
  const cwd = mkdtempSync(join(tmpdir(), 'iterator-exact-git-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
  const install = run('npm', ['install', '--prefer-offline', `git+${pathToFileURL('.')}`], { cwd, env: process.env });
  expect(install.status, install.stderr).toBe(0);
  expect(outputOf(process.execPath, ['-p', "require('iterator-exact/auto'); [1, 2].values().join('+')"], { cwd })).toBe(
    '1+2\n',
  );
  expect(outputOf('node_modules/.bin/iterator-exact', ['test', '--polyfill', '--feature', 'join'], { cwd })).toContain(
    ' 0 failed',
  );
});
