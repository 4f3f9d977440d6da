import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { miniSuite, runMini } from '../support/mini-suite.mjs';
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

it("another Node does not inherit this one's NODE_OPTIONS", () => {
  const cwd = miniSuite({ a: '' }, { other: `#!/bin/sh\n[ -z "$NODE_OPTIONS" ] && ${RUN_NODE}\n` });
  const report = runSuite(['--suite', '.', '--engine', './other'], { cwd, env: { NODE_OPTIONS: '--no-warnings' } });
  expect(report).toMatchObject({ version: process.versions.node, passed: 1 });
});
