import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { miniSuite, runMini, testFile, verdicts } from '../support/mini-suite.mjs';
import { marked, PATIENCE } from '../support/processes.mjs';
import { cli, runSuite } from '../support/project.mjs';

const RUN_NODE = `exec "${process.execPath}" "$@"`;

describe('engines', () => {
  it('are known by name, by path whatever their name, and by kind=path; and start without a shell', () => {
    const odd = 'odd $(name); & x';
    const cwd = miniSuite({ a: '' }, { [odd]: `#!/bin/sh\nexec "${process.execPath}" "$@"\n` });
    for (const engine of [`./${odd}`, `node=./${odd}`, process.execPath]) {
      expect(runSuite(['--suite', '.', '--engine', engine], { cwd })).toMatchObject({
        name: 'node',
        version: process.versions.node,
        passed: 1,
      });
    }
    expect(runSuite(['--suite', '.', '--engine', odd], { cwd: miniSuite({ a: '' }), env: { PATH: cwd } }).passed).toBe(
      1,
    );
  });

  it('that cannot run give exit code 2, and the others are still reported', () => {
    const cwd = miniSuite({ a: '' }, { chatty: '#!/bin/sh\n[ "$1" = --version ] || yes | tr -d "\\n"\n' });
    const args = ['--engine', 'bun=./chatty', '--engine', process.execPath, '--timeout', '1', '--reporter', 'json'];
    const { status, stdout, stderr } = cli(['test', '--suite', '.', ...args], { cwd });
    expect([status, JSON.parse(stdout).engines[0].passed, stderr]).toEqual([
      2,
      1,
      expect.stringContaining('said nothing'),
    ]);
  });

  it('get a folder in a relative TMPDIR, and a missing one is named', () => {
    const cwd = miniSuite({ a: '' });
    expect(runSuite(['--suite', '.'], { cwd, env: { TMPDIR: 'harness' } }).passed).toBe(1);
    expect(cli(['test', '--suite', '.'], { cwd, env: { TMPDIR: 'absent' } }).stderr).toContain(
      'cannot make a temporary folder in absent',
    );
  });

  it('"all" takes each engine once', () => {
    const wrapper = `#!/bin/sh\nexec "${process.execPath}" "$@"\n`;
    const cwd = miniSuite({ a: '' }, { 'bin/node': wrapper, 'bin/nodejs': wrapper });
    const { stdout } = cli(['test', '--suite', '.', '--engine', 'all', '--reporter', 'json'], {
      cwd,
      env: { PATH: join(cwd, 'bin'), HOME: cwd },
    });
    expect(JSON.parse(stdout).engines.map(({ name }) => name)).toEqual(['node']);
  });
});

it('two builds of one version are told apart by their flags and labels', () => {
  const engine = (...rest) => ['--engine', process.execPath, ...rest];
  const args = [...engine('--label', 'plain'), ...engine('--engine-flag', '--expose-gc', '--label', 'with gc')];
  const cwd = miniSuite({ a: 'gc;' });
  expect(JSON.parse(cli(['test', '--suite', '.', '--json', ...args], { cwd }).stdout).engines).toMatchObject([
    { name: 'node', label: 'plain', flags: [], failed: 1 },
    { name: 'node', label: 'with gc', flags: ['--expose-gc'], passed: 1 },
  ]);
  expect(cli(['test', '--suite', '.', ...args], { cwd }).stdout).toContain(
    `with gc (node ${process.versions.node}): 1 passed`,
  );
});

it('a flag with no --engine goes to the running Node', () => {
  expect(runMini({ a: 'gc;' }, ['--engine-flag=--expose-gc']).passed).toBe(1);
});

it('the shell kind runs any program that prints, even one that cannot make realms', () => {
  const files = {
    'tiny.cjs':
      "require('vm').runInNewContext(require('fs').readFileSync(process.argv[2], 'utf8'), { print: console.log });",
    tiny: `#!/bin/sh\n[ "$1" = --version ] && echo Tiny 3.1 || exec "${process.execPath}" "$0.cjs" "$@"\n`,
  };
  const cases = {
    a: 'var leak = 1;',
    b: 'assert.same(typeof leak, "undefined");',
    c: '$262.createRealm();',
    d: '\nassert.same(1, 2);',
  };
  expect(runMini(cases, ['--engine', 'shell=./tiny'], files)).toMatchObject({
    name: 'shell',
    version: '3.1',
    passed: 2,
    skipped: 1,
    failures: [{ location: { line: 7 } }],
  });
});

it.each([
  ['QuickJS-ng version 0.16.2', 'quickjs 0.16.2'],
  ['Bun is a runtime', 'bun 0.16.2'],
])('an engine whose --version is a bare number, and whose --help says "%s", is %s', (help, title) => {
  const engine = `#!/bin/sh\ncase $1 in --version) echo 0.16.2;; --help) echo ${help};; esac\n`;
  const { stderr } = cli(['doctor', '--engine', './engine'], { cwd: miniSuite({}, { engine }) });
  expect(stderr).toContain(`iterator-exact: ${title} (`);
});

it("XS's own shell needs no test262-harness, and is run the plain way", () => {
  const xst = `#!/bin/sh\n[ "$1" = -v ] && echo "XS 17.9.1, slot 32 bytes" && exit\n[ "$1" = -s ] && shift && ${RUN_NODE}\n`;
  expect(runMini({ a: '' }, ['--engine', 'xs=./xst'], { xst })).toMatchObject({
    name: 'xs',
    version: '17.9.1',
    plain: 'it cannot make a second realm',
    passed: 1,
  });
});

it("another Node does not inherit this one's NODE_OPTIONS", () => {
  const cwd = miniSuite({ a: '' }, { other: `#!/bin/sh\n[ -z "$NODE_OPTIONS" ] && ${RUN_NODE}\n` });
  const report = runSuite(['--suite', '.', '--engine', './other'], { cwd, env: { NODE_OPTIONS: '--no-warnings' } });
  expect(report).toMatchObject({ version: process.versions.node, passed: 1 });
});

it.each([
  ['esvu/bin', 'ESVU_PATH', 'esvu'],
  ['data/.esvu/bin', 'XDG_DATA_HOME', 'data'],
])('an engine of esvu in %s is found by %s', (folder, variable, value) => {
  const cwd = miniSuite({ a: '' }, { [`${folder}/node99`]: `#!/bin/sh\n${RUN_NODE}\n` });
  expect(runSuite(['--suite', '.', '--engine', 'node99'], { cwd, env: { [variable]: join(cwd, value) } }).passed).toBe(
    1,
  );
});

it('"all" tells apart the versions that jsvu keeps of an engine that cannot say its own', () => {
  const names = ['javascriptcore', 'javascriptcore-280000', 'jsc-280000', 'spidermonkey-115.0'];
  const cwd = miniSuite({}, Object.fromEntries(names.map((name) => [`.jsvu/bin/${name}`, '#!/bin/sh\n'])));
  const { stderr } = cli(['doctor', '--engine', 'all'], { cwd, env: { PATH: cwd, HOME: cwd } });
  expect(stderr.match(/(?<=^iterator-exact: ).*?(?= \()/gm)).toEqual(['spidermonkey 115.0', 'jsc', 'jsc 280000']);
});

it.each([
  ['gjs', /use --engine shell=\S+\/bin\/gjs\. The other kinds/],
  ['v8', /use --engine shell=\S+\/bin\/v8\. test262-harness knows it too, as v8=\S+\/bin\/v8/],
])('for %s, which is of no known kind, the command gives the words to type', (name, advice) => {
  const cwd = miniSuite({}, { [`bin/${name}`]: '#!/bin/sh\necho other 1.0\n' });
  expect(cli(['doctor', '--engine', name], { cwd, env: { PATH: join(cwd, 'bin') } }).stderr).toMatch(advice);
});

it('an endless loop under setsid fails one case alone, with a warning, and the engine is ended', async () => {
  const cwd = miniSuite(
    { hang: testFile('for (;;);', 'flags: [noStrict]'), z: '' },
    { wrapper: `#!/bin/sh\nsetsid "${process.execPath}" "$@"\n` },
  );
  const { env, running } = marked();
  const report = runSuite(['--suite', '.', '--timeout', '2', '--engine', 'node=./wrapper'], { cwd, env });
  expect(verdicts(report)).toEqual({ hang: 'fail: timed out after 2 s', z: 'pass' });
  expect(report.stderr).toMatch(/^warning: gave up waiting for \S+wrapper to end.*setsid/);
  await expect.poll(running, PATIENCE).toEqual([]);
});

describe('a crash fails one case alone, though print holds its lines back,', () => {
  const buffering = (more = '') => `#!${process.execPath}
    const [fs, vm] = [require('fs'), require('vm')];
    let held = '';
    const flush = () => { fs.writeSync(1, held); held = ''; };
    globalThis.print = (line) => (held += line + '\\n');
    globalThis.std = { evalScript: vm.runInThisContext, out: { flush } };
    ${more}
    process.on('exit', flush);
    if (process.argv[2] !== '--version') vm.runInThisContext(fs.readFileSync(process.argv.at(-1), 'utf8'));`;
  const crash = testFile("print('last words'); process.kill(process.pid, 'SIGKILL');", 'flags: [noStrict]');

  it("as in Bellard's qjs", () => {
    const report = runMini({ a: '', crash }, ['--engine', 'quickjs=./engine'], { engine: buffering() });
    expect(report).toMatchObject({
      passed: 1,
      failures: [{ message: expect.stringContaining('SIGKILL'), printed: 'last words\n' }],
    });
  });

  it('in any shell, where the lines of earlier cases are lost too', () => {
    const engine = buffering(
      `globalThis.$262 = { createRealm() {
        const context = vm.createContext({ process });
        return { global: vm.runInContext('this', context), evalScript: (source) => vm.runInContext(source, context) };
      } };`,
    );
    expect(verdicts(runMini({ a: '', crash, z: '' }, ['--engine', 'shell=./engine'], { engine }))).toEqual({
      a: 'pass',
      crash: expect.stringContaining('SIGKILL'),
      z: 'pass',
    });
  });
});
