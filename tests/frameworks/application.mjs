// An application outside the checkout, made of a framework, the packed package and a recipe of docs/frameworks.md.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished } from 'vitest';
import { enginesFolder, installed, STRIP, writeFiles } from '../support/project.mjs';
import { environment, linkCommands, shell } from '../support/shell.mjs';
import { OUR_WARNING } from '../support/three-ways.mjs';
import { TIME_LIMIT } from '../support/time-limit.mjs';

const VERSIONS = JSON.parse(readFileSync('tests/frameworks/versions.json', 'utf8'));

/** Set this to a folder to keep the frameworks installed between runs. */
const { FRAMEWORKS_FOLDER } = process.env;

/** A module that needs a helper as it loads, as a dependency may. */
export const EARLY = "export const early = new Set([1, 2, 3]).values().drop(1).join('+');\n";

/** `node` names the pinned Node that the framework's tools run on. */
export async function application(framework, node) {
  const cwd = FRAMEWORKS_FOLDER
    ? join(FRAMEWORKS_FOLDER, framework)
    : mkdtempSync(join(tmpdir(), `iterator-exact-${framework}-`));
  if (!FRAMEWORKS_FOLDER) afterAll(() => rmSync(cwd, { recursive: true, force: true }));
  mkdirSync(cwd, { recursive: true });
  const removeAllBut = (...kept) => {
    for (const name of readdirSync(cwd)) if (!kept.includes(name)) rmSync(join(cwd, name), { recursive: true });
  };
  removeAllBut('node_modules', 'package-lock.json');

  const bin = linkCommands(join(cwd, '.bin'), { node: join(enginesFolder, node) });
  const manifest = { name: 'application', private: true, dependencies: VERSIONS[framework] };
  writeFiles(cwd, { 'package.json': JSON.stringify(manifest), 'strip.cjs': STRIP });
  await shell('npm install --ignore-scripts --prefer-offline', cwd, bin);
  rmSync(join(cwd, 'node_modules/iterator-exact'), { recursive: true, force: true });
  cpSync(installed, join(cwd, 'node_modules/iterator-exact'), { recursive: true });

  return {
    cwd,
    manifest,
    write: (files) => writeFiles(cwd, files),
    shell: (command) => shell(command, cwd, bin),
    /** Builds these files alone, as ES modules. Our plugin must have nothing to warn of. */
    async build(files, command) {
      removeAllBut('node_modules', 'package-lock.json', '.bin', 'strip.cjs');
      const dependencies = { ...manifest.dependencies, 'iterator-exact': '*' };
      writeFiles(cwd, { 'package.json': JSON.stringify({ ...manifest, dependencies, type: 'module' }), ...files });
      expect(await shell(command, cwd, bin)).not.toMatch(OUR_WARNING);
    },
    read: (file) => readFileSync(join(cwd, file), 'utf8'),
    /** What these files print on a Node that has no helpers. */
    run: (...files) => shell(files.map((file) => `node --require ./strip.cjs ${file}`).join('\n'), cwd, bin),
    serve: (script, ...args) => serve(cwd, [script, ...args], environment(bin)),
  };
}

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Runs a server on a Node that has no helpers, until the test ends. Gives its origin. */
async function serve(cwd, args, env) {
  const PORT = await freePort();
  const options = { cwd, env: { ...env, PORT, HOST: '127.0.0.1', HOSTNAME: '127.0.0.1' }, detached: true };
  const server = spawn('node', ['--require', './strip.cjs', ...args], {
    ...options,
    stdio: ['ignore', 'ignore', 'inherit'],
    timeout: TIME_LIMIT,
  });
  onTestFinished(() => server.exitCode === null && process.kill(-server.pid, 'SIGKILL'));
  const origin = `http://127.0.0.1:${PORT}`;
  await expect.poll(() => fetch(`${origin}/favicon.ico`), { timeout: 120_000 }).toBeInstanceOf(Response);
  return origin;
}
