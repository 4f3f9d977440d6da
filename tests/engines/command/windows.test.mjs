// The command on Windows' own Node, under Wine.
import { spawnSync } from 'node:child_process';
import { closeSync, cpSync, openSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { WINDOWS_NODE_VERSION, windowsNode } from '../../../scripts/engine-paths.ts';
import { testFile, verdicts } from '../../support/mini-suite.mjs';
import { folderWith, installed, writeFiles } from '../../support/project.mjs';
import { TIME_LIMIT } from '../../support/time-limit.mjs';

const root = folderWith();
const cwd = join(root, 'mon projet é');
const env = { ...process.env, WINEPREFIX: join(root, 'wine'), WINEDEBUG: '-all', WINEDLLOVERRIDES: 'mscoree,mshtml=' };
const read = (name) => readFileSync(join(cwd, name), 'utf8');

/** Node under Wine cannot write to a pipe of Linux, so its output goes through files. */
function wine(...args) {
  const files = ['stdout', 'stderr'].map((name) => openSync(join(cwd, name), 'w'));
  const { status, error } = spawnSync('wine', args, { cwd, env, stdio: ['ignore', ...files], timeout: TIME_LIMIT });
  files.forEach((file) => closeSync(file));
  if (error) throw error;
  // Wine itself may complain when a process is ended.
  return { status, stdout: read('stdout'), stderr: read('stderr').replace(/^wine client error:.*\n/gm, '') };
}

const cli = (...args) =>
  wine('nodejs/node.exe', '-r', './user.cjs', 'node_modules\\iterator-exact\\dist\\cli\\main.js', ...args);

beforeAll(() => {
  writeFiles(cwd, {
    'user.cjs': "process.env.USERPROFILE = __dirname; process.env.TEMP = __dirname + '\\\\temp';",
    'temp/.keep': '',
    '.jsvu/bin/node22': 'a shim for another shell, which Windows cannot run',
    '.jsvu/bin/node22.CMD': '@"%~dp0..\\..\\nodejs\\node.exe" %*\r\n',
    'préludes/no take.js': 'delete Iterator.prototype.take;',
    'suite/harness/assert.js': '',
    'suite/harness/sta.js': '',
    'suite/test/built-ins/Iterator/a.js': testFile(''),
    'suite/test/built-ins/Iterator/hang.js': testFile('for (;;);', 'flags: [noStrict]'),
  });
  cpSync(installed, join(cwd, 'node_modules/iterator-exact'), { recursive: true });
  cpSync(windowsNode, join(cwd, 'nodejs/node.exe'), { dereference: true });
  expect(wine('winecfg', '-v', 'win10').status).toBe(0);
});
afterAll(() => void spawnSync('wineserver', ['-k'], { env, timeout: TIME_LIMIT }));

it('the polyfill passes, and no temporary file is left', () => {
  const { status, stdout, stderr } = cli('test', '--polyfill', '--shard', '1/40', '--timeout', '60', '--json');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  const [{ passed, results }] = JSON.parse(stdout).engines;
  expect(passed).toBeGreaterThan(30);
  expect(results.filter(({ file }) => file.includes('\\'))).toEqual([]);
  expect(readdirSync(join(cwd, 'temp'))).toEqual(['.keep']);
});

it('a prelude, a list and a report are found by paths with backslashes', () => {
  const preludes = ['--prelude', 'iterator-exact/script', '--prelude', 'préludes\\no take.js'];
  const files = ['--expected-failures', 'résultats\\list.txt', '--update', '--output', 'résultats\\report.html'];
  expect(cli('test', '--filter', 'take\\length', ...preludes, ...files)).toMatchObject({ status: 0 });
  expect(read('résultats/list.txt')).toMatch(/^test\/take\/length\.js\r?$/m);
  expect(read('résultats/report.html')).toContain('test/take/length.js');
});

it('repro and page write their files', () => {
  expect(cli('repro', 'take/length', '--polyfill', '--output', 'le cas.js').status).toBe(0);
  expect(wine('nodejs/node.exe', 'le cas.js').stdout).toContain('PASS test/take/length.js');
  expect(cli('page', '--filter', 'take/length').status).toBe(0);
  expect(read('iterator-exact.html')).toContain('test/take/length.js');
});

it('a .cmd shim of jsvu is found, and started by cmd.exe', () => {
  const { status, stdout, stderr } = cli('doctor', '--engine', 'node22', '--json');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(JSON.parse(stdout).engines).toMatchObject([
    { version: WINDOWS_NODE_VERSION, features: { map: { status: 'missing' } } },
  ]);
});

it('a flag that cmd.exe would expand is refused', () => {
  expect(cli('doctor', '--engine', '.jsvu\\bin\\node22', '--engine-flag', '%PATH%')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('cannot pass %PATH% to a .cmd file'),
  });
});

it('an endless loop fails one case alone', () => {
  const [report] = JSON.parse(cli('test', '--suite', 'suite', '--timeout', '4', '--json').stdout).engines;
  expect(verdicts(report)).toEqual({ a: 'pass', hang: 'fail: timed out after 4 s' });
});
