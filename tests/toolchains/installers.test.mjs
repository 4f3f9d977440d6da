import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, inject, it, onTestFinished } from 'vitest';
import { project, run } from '../support/project.mjs';

const tool = (name, path) => `node "${join(inject('tools'), 'node_modules', name, path)}"`;
const PNPM = tool('pnpm', 'bin/pnpm.cjs');
const YARN = tool('yarn', 'bin/yarn.js');
const BERRY = tool('yarn-berry', 'bin/yarn.js');
const USE = `-p "require('iterator-exact/auto'); [1, 2].values().join('+')"`;
const JUDGE = 'iterator-exact test --polyfill --filter test/join/length';

/** An empty project, in which no `node_modules` of the tests is found. */
function emptyProject() {
  const cwd = mkdtempSync(join(project, '../iterator-exact-user-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFileSync(join(cwd, 'package.json'), '{ "name": "user", "private": true }');
  return { cwd, shell: (command) => shell(command, cwd) };
}

function shell(command, cwd) {
  // What npm tells its scripts would be taken for settings by the other installers.
  const inherited = Object.keys(process.env).filter((name) => /^npm_(?!config_registry)/.test(name));
  const env = {
    ...Object.fromEntries(inherited.map((name) => [name, undefined])),
    NO_COLOR: '1',
    YARN_ENABLE_TELEMETRY: '0',
    YARN_ENABLE_IMMUTABLE_INSTALLS: '0',
  };
  const { status, stdout, stderr } = run('sh', ['-c', command], { cwd, env });
  expect(status, stdout + stderr).toBe(0);
  return stdout + stderr;
}

it.each([
  ['npm', 'npm install --strict-allow-scripts ./it.tgz', 'node', 'npx --no'],
  ['pnpm', `${PNPM} add --config.update-notifier=false ./it.tgz`, 'node', `${PNPM} exec`],
  ['Yarn 1', `${YARN} add --cache-folder .cache ./it.tgz`, 'node', `${YARN} run`],
  ['Yarn 4, without node_modules', `${BERRY} add iterator-exact@file:./it.tgz`, `${BERRY} node`, `${BERRY} run`],
  ['Bun', 'bun add ./it.tgz', 'bun', 'bun run'],
])('%s installs the tarball with no warning, and the import and the command run', (_, install, node, exec) => {
  const { cwd, shell } = emptyProject();
  cpSync(inject('tarball'), join(cwd, 'it.tgz'));
  expect(shell(install)).not.toMatch(/warn|ignored|blocked/i);
  expect(shell(`${node} ${USE}`)).toBe('1+2\n');
  expect(shell(`${exec} ${JUDGE}`)).toContain('1 passed, 0 failed');
});

it('npm installs the last commit from a git URL, with the same files as the tarball', () => {
  const { cwd, shell } = emptyProject();
  shell(`npm install --prefer-offline git+${pathToFileURL('.')}`);
  const filesIn = (folder) => readdirSync(join(folder, 'node_modules/iterator-exact'), { recursive: true }).sort();
  expect(filesIn(cwd)).toEqual(filesIn(project));
  expect([shell(`node ${USE}`), shell(`node6 ${USE.replace('values', 'keys')}`)]).toEqual(['1+2\n', '0+1\n']);
  expect(shell(`npx --no ${JUDGE}`)).toContain('1 passed, 0 failed');
});

it('npm pack makes the entries for old runtimes, and leaves none in the checkout', () => {
  const { cwd, shell } = emptyProject();
  shell(`git clone -q "${resolve('.')}" clone && ln -s "${resolve('node_modules')}" clone/node_modules`);
  shell('cd clone && npm pack --pack-destination ..');
  expect(shell('tar tf *.tgz')).toMatch(/^package\/map\.js$/m);
  expect(readdirSync(join(cwd, 'clone')).filter((name) => /^auto$|\.js$/.test(name))).toEqual([]);
});
