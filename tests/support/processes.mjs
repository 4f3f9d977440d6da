// Finds what a run of the command has left running, by a mark in the environment that its processes inherit.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { installed } from './project.mjs';
import { TIME_LIMIT } from './time-limit.mjs';

function read(pid, file) {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'utf8');
  } catch {
    return '';
  }
}

/** Gives the variables to run it with, and a function that lists the command lines of its processes. */
export function marked(env) {
  const mark = randomUUID();
  const running = () =>
    readdirSync('/proc')
      .filter((pid) => /^\d+$/.test(pid) && read(pid, 'environ').includes(mark))
      .map((pid) => read(pid, 'cmdline').replaceAll('\0', ' '));
  return { env: { ...env, RUN_MARK: mark }, running };
}

export const PATIENCE = { timeout: 120_000 };

/** Starts the command, presses Ctrl-C once `isBusy` says so, and gives the exit code. */
export async function interrupt(args, { cwd, env }, isBusy) {
  const options = { cwd, env: { ...process.env, ...env }, stdio: 'ignore' };
  const command = spawn(process.execPath, [join(installed, 'dist/cli/main.js'), ...args], {
    ...options,
    timeout: TIME_LIMIT,
  });
  const exited = once(command, 'exit');
  try {
    await expect.poll(isBusy, PATIENCE).toBe(true);
  } finally {
    command.kill('SIGINT');
  }
  return (await exited)[0];
}
