// Git repositories to install from. Each holds the last commit.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { basename, join, resolve } from 'node:path';
import { pipeline } from 'node:stream';
import { onTestFinished } from 'vitest';
import { folderWith, installed, writeFiles } from '../support/project.mjs';
import { shell } from '../support/shell.mjs';
import { TIME_LIMIT } from '../support/time-limit.mjs';

const repositories = folderWith();

export async function clone() {
  const folder = mkdtempSync(join(repositories, 'repository-'));
  await shell(`git clone -q "${resolve('.')}" .`, folder);
  return folder;
}

async function cloneWithQuickBuild() {
  const folder = await clone();
  cpSync(join(installed, 'dist'), join(folder, 'prebuilt'), { recursive: true });
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  manifest.scripts.build = 'rm -rf dist && cp -r prebuilt dist';
  manifest.devDependencies = { tsx: manifest.devDependencies.tsx };
  writeFiles(folder, { 'package.json': JSON.stringify(manifest) });
  await shell(
    `npm install --package-lock-only --ignore-scripts --prefer-offline
    git checkout -qB prebuilt
    git add -A
    git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit -qm Prebuilt`,
    folder,
  );
  return folder;
}

let quick;

/** It has our own hooks, but its build only copies the last one. Some installers would run the real one three times. */
export const prebuilt = () => (quick ??= cloneWithQuickBuild());

/** Serves a repository to this machine until the test ends, and gives its address. */
export async function serveRepository(folder) {
  const server = createServer({ allowHalfOpen: true }, (socket) => {
    const args = ['daemon', '--inetd', '--export-all', `--base-path=${repositories}`];
    const { stdin, stdout } = spawn('git', args, { stdio: ['pipe', 'pipe', 'ignore'], timeout: TIME_LIMIT });
    // A client that hangs up early is its own to report.
    pipeline(socket, stdin, () => {});
    pipeline(stdout, socket, () => {});
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `git://127.0.0.1:${server.address().port}/${basename(folder)}`;
}
