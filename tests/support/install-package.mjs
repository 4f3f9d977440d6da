// Packs the build and installs it outside the checkout, since that is what users get.
import { execSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { addRootEntries, removeRootEntries } from '../../scripts/build/legacy-entries.ts';
import { TIME_LIMIT } from './time-limit.mjs';

export default function setup({ provide }) {
  const project = realpathSync(mkdtempSync(join(tmpdir(), 'iterator-exact-test-')));
  const npm = (args, cwd) =>
    execSync(`npm ${args} --ignore-scripts --loglevel=error`, { cwd, encoding: 'utf8', timeout: TIME_LIMIT });
  // As `npm pack` does it, but with the last build.
  addRootEntries();
  let tarball;
  try {
    tarball = npm(`pack --pack-destination "${project}"`).trim().split('\n').pop();
  } finally {
    removeRootEntries();
  }
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  npm(`install --offline --no-audit ./${tarball}`, project);
  provide('project', project);
  provide('tarball', join(project, tarball));
  return () => rmSync(project, { recursive: true, force: true });
}
