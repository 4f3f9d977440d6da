// Starts engines without a shell, each with a folder of its own, and leaves nothing behind.

import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve as resolvePath, sep } from 'node:path';
import type { Readable } from 'node:stream';
import { CannotRun, causeOf, warn } from '../../../toolchain/errors.js';
import { cleanUps } from './clean-up.js';
import type { Ending, Session } from './engine.js';
import { findProcesses, kill } from './strays.js';
import { invocationOf, isWindows, killTree } from './windows.js';

const QUIET = {
  NO_COLOR: '1',
  DO_NOT_TRACK: '1',
  DENO_NO_UPDATE_CHECK: '1',
  BUN_RUNTIME_TRANSPILER_CACHE_PATH: '0',
  MOZ_CRASHREPORTER_DISABLE: '1',
};

/** NODE_OPTIONS suits the running Node. Another may not know its flags, or not parse what it preloads. */
const environmentFor = (path: string): NodeJS.ProcessEnv => ({
  ...process.env,
  ...QUIET,
  ...(path !== process.execPath && { NODE_OPTIONS: undefined }),
});

const LONGEST_LINE = 2 ** 24;
const MOST_COMPLAINTS = 2 ** 16;

/** How long an engine's output may stay open after it was killed. */
const GRACE_SECONDS = 3;

/** Engines get a process group of their own, so that a browser's or a wrapper's children end with them. */
const detached = !isWindows;

function killGroup(pid: number | undefined): void {
  if (pid && isWindows) killTree(pid);
  if (pid) kill(detached ? -pid : pid);
}

/** A process that has left the group is known by the launch's folder, where its script is. */
const killStrays = (folder: string): void => findProcesses((line) => line.includes(folder + sep)).forEach(kill);

const warnedOf = new Set<string>();

function warnOfStray(path: string): void {
  if (warnedOf.has(path)) return;
  warnedOf.add(path);
  warn(
    `gave up waiting for ${path} to end. It started a process outside its own process group, as setsid does, ` +
      'which may still be running. A wrapper script should start its engine with exec',
  );
}

/** Not readline, which also breaks at U+2028 and keeps a line of any length. */
function readLines(stream: Readable, onLine: (line: string) => void): void {
  let rest = '';
  stream.setEncoding('utf8').on('data', (text: string) => {
    const lines = text.split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop()!;
    if (rest.length > LONGEST_LINE) rest = '';
    for (const line of lines) onLine(line.trimEnd());
  });
}

function createFolder(): string {
  try {
    return mkdtempSync(resolvePath(tmpdir(), 'iterator-exact-'));
  } catch (error) {
    throw new CannotRun(`cannot make a temporary folder in ${tmpdir()}: ${causeOf(error)}`);
  }
}

function remove(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  } catch (error) {
    // On Windows, a process that could not be ended holds on to it.
    warn(`cannot remove the temporary folder ${folder}: ${causeOf(error)}`);
  }
}

function endingOf(code: number | null, signal: string | null, complaints: string): Ending {
  // Before a syntax error, engines print its line, which is minified source, and a row of marks that points into it.
  // Our own messages are there too, if the engine's console writes there.
  const words = complaints
    .replace(/^.*\{"index":.*$/gm, '')
    .replace(/^.{1000,}$|^.*[.^~-]{20,}.*$/gm, '')
    .trim()
    .replace(/\s+/g, ' ')
    .slice(0, 400);
  const said = words && `, saying: ${words}`;
  // A shell script that wraps an engine adds 128 to the number of the signal.
  const crashed = code === null || (code > 128 && code < 160);
  return { clean: code === 0, crashed, text: `it ended with ${signal ?? `exit code ${code}`}${said}`, words };
}

export interface Command {
  path: string;
  args: string[];
  env?: Record<string, string>;
  /** It starts each of its children in a process group of their own. */
  detachesChildren?: boolean;
  /** Its console may write to its standard error. */
  mayPrintToErrors?: boolean;
  /** It is stopped if it writes this to its standard error. */
  fatal?: RegExp;
}

/** `prepare` is given a new folder, which is the working directory and is removed afterwards. */
export function startProcess(prepare: (folder: string) => Command, onLine: (line: string) => void): Session {
  const folder = createFolder();
  const removeFolder = (): void => remove(folder);
  cleanUps.add(removeFolder);
  const command = prepare(folder);
  const { path, args, ...quoting } = invocationOf(command.path, command.args);
  const child = spawn(path, args, {
    ...quoting,
    windowsHide: true,
    cwd: folder,
    detached,
    env: { ...environmentFor(path), DENO_DIR: folder, ...command.env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });

  // Once a process has ended, Windows may give its number to another.
  const killChild = (): void =>
    killGroup(isWindows && (child.exitCode ?? child.signalCode) !== null ? undefined : child.pid);
  let hasStrays = !!command.detachesChildren;
  let hasEnded = false;
  let grace: NodeJS.Timeout | undefined;

  const giveUp = (): void => {
    hasStrays = true;
    warnOfStray(command.path);
    child.stdout.destroy();
    child.stderr.destroy();
  };
  const stop = (): void => {
    if (hasEnded) return;
    killChild();
    grace ??= setTimeout(giveUp, GRACE_SECONDS * 1000);
  };
  const cleanUp = (): void => {
    clearTimeout(grace);
    killChild();
    if (hasStrays || !hasEnded) killStrays(folder);
    removeFolder();
    cleanUps.delete(cleanUp);
  };
  cleanUps.delete(removeFolder);
  cleanUps.add(cleanUp);

  let complaints = '';
  child.stderr.on('data', (data: Buffer | string) => {
    complaints = (complaints + data.toString()).slice(0, MOST_COMPLAINTS);
    if (command.fatal?.test(complaints)) stop();
  });
  readLines(child.stdout, onLine);
  if (command.mayPrintToErrors) readLines(child.stderr, onLine);
  child.on('exit', killChild);
  const ended = new Promise<Ending>((resolve) => {
    child.on('error', (error) => resolve({ clean: false, text: `it could not be started: ${causeOf(error)}` }));
    child.on('close', (code, signal) => resolve(endingOf(code, signal, complaints.replaceAll(folder + sep, ''))));
  });
  return { stop, ended: ended.finally(() => (hasEnded = true)).finally(cleanUp) };
}

/** All that a short command prints; '' if it cannot run. */
export function outputOf(program: string, words: string[]): string {
  const { path, args, ...quoting } = invocationOf(program, words);
  const options = { ...quoting, detached, windowsHide: true, input: '', timeout: 5000, env: environmentFor(path) };
  const { pid, stdout, stderr } = spawnSync(path, args, { ...options, encoding: 'utf8', killSignal: 'SIGKILL' });
  if (detached) killGroup(pid);
  return (stdout ?? '') + (stderr ?? '');
}

/** All that an engine prints when it runs a short script. */
export function outputOfScript(path: string, flags: string[], source: string): string {
  const folder = createFolder();
  try {
    writeFileSync(join(folder, 'probe.js'), source);
    return outputOf(path, [...flags, join(folder, 'probe.js')]);
  } finally {
    remove(folder);
  }
}
