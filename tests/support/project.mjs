// Runs things as a user would, in the project that install-package.mjs made.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { inject } from 'vitest';
import { enginesFolder } from '../../scripts/engine-paths.ts';
import { calls } from './calls.mjs';
import { STRIP } from './strip.mjs';
import { TIME_LIMIT } from './time-limit.mjs';

export { enginesFolder, STRIP };

export const project = inject('project');
export const installed = join(project, 'node_modules/iterator-exact');
export const script = readFileSync(join(installed, 'dist/script.js'), 'utf8');

export const NAMES = Object.keys(calls);

/** A new folder in the project, with these files and with these of our devDependencies installed. */
export function folderWith(files = {}, peers = []) {
  const folder = mkdtempSync(join(project, 'case-'));
  writeFiles(folder, files);
  for (const peer of peers) {
    mkdirSync(dirname(join(folder, 'node_modules', peer)), { recursive: true });
    symlinkSync(resolve('node_modules', peer), join(folder, 'node_modules', peer), 'junction');
  }
  return folder;
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content, { mode: 0o755 });
  }
}

export function run(command, args, { cwd = project, env, timeout = TIME_LIMIT } = {}) {
  const PATH = process.env.PATH + delimiter + enginesFolder;
  // Nothing of the checkout may be found by accident, and extra certificates only slow each start of Node.
  const plain = { ...process.env, NODE_PATH: undefined, NODE_EXTRA_CA_CERTS: undefined, PATH };
  const options = { cwd, encoding: 'utf8', maxBuffer: 1e8, env: { ...plain, ...env } };
  const { status, stdout, stderr, error } = spawnSync(command, args, { ...options, timeout, killSignal: 'SIGKILL' });
  if (error) throw error;
  return { status, stdout, stderr };
}

/** What the command prints. Throws if it fails or complains. */
export function outputOf(command, args, options) {
  const { status, stdout, stderr } = run(command, args, options);
  if (status !== 0 || stderr) throw new Error(`${command} ended with ${status}\n${stdout}${stderr}`);
  return stdout;
}

/** Runs `code` in a new process with no helpers, unless `native`, and gives what it passes to `report`. */
export function evaluate(code, { type = 'cjs', engine = process.execPath, flags = [], native, files, peers } = {}) {
  const setUp = `${native ? '' : STRIP}global.report = function (value) { console.log(JSON.stringify(value)); };`;
  const cwd = folderWith({ ...files, 'set-up.cjs': setUp, [`main.${type}`]: code }, peers);
  return JSON.parse(outputOf(engine, [...flags, '-r', './set-up.cjs', `main.${type}`], { cwd }));
}

export const cli = (args, options) => run(process.execPath, [join(installed, 'dist/cli/main.js'), ...args], options);

/** Runs `iterator-exact test` on one engine, and gives its part of the JSON report. */
export function runSuite(args, options) {
  const { status, stdout, stderr } = cli(['test', '--reporter', 'json', ...args], options);
  if (status === 2) throw new Error(stderr);
  const [engine] = JSON.parse(stdout).engines;
  const failures = engine.results.filter((result) => result.status === 'fail');
  return { ...engine, exitCode: status, failures, stderr };
}

/** The suite, with `source` as the only implementation. */
export const runSuiteOn = (source, args = []) =>
  runSuite(['--prelude', 'prelude.js', ...args], { cwd: folderWith({ 'prelude.js': STRIP + source }) });
