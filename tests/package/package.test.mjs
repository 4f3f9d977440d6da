import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { publint } from 'publint';
import { expect, inject, it } from 'vitest';
import { BUNDLES, bundleSize, pluginSize, THREE_METHODS } from '../../scripts/bench/size.ts';
import { bundlers } from '../support/bundlers.mjs';
import { installed, NAMES, outputOf, project, run } from '../support/project.mjs';

const tarball = inject('tarball');

it('is at most 900 KB, and installs as one package with no install script', () => {
  const { scripts, dependencies } = JSON.parse(readFileSync(join(installed, 'package.json')));
  expect(statSync(tarball).size).toBeLessThanOrEqual(900_000);
  expect(readdirSync(join(project, 'node_modules')).filter((name) => name[0] !== '.')).toEqual(['iterator-exact']);
  expect([dependencies, Object.keys(scripts).filter((name) => /install|prepare/.test(name))]).toEqual([undefined, []]);
});

it('names no range for a peer, since npm would act on even an optional `*`', () => {
  const { peerDependencies, optionalDependencies } = JSON.parse(readFileSync(join(installed, 'package.json')));
  expect([peerDependencies, optionalDependencies]).toEqual([undefined, undefined]);
});

it('is clean to publint', async () => {
  expect((await publint({ pkgDir: installed, pack: false, level: 'warning' })).messages).toEqual([]);
});

it('is clean to arethetypeswrong', () => {
  const entries = [
    '.',
    'auto',
    ...['missing', 'missing.js', 'missing/map', 'lowered/missing'],
    'install',
    'loader',
    'script',
    'modern-script',
    'async',
    ...['vite', 'rollup', 'esbuild', 'webpack', 'vite.js'],
    ...['auto.js', 'auto/map.js', 'map.js', 'script.js', 'lowered', 'lowered.js', 'lowered/auto', 'lowered/install.js'],
    ...NAMES,
    ...NAMES.map((name) => `auto/${name}`),
  ];
  const attw = resolve('node_modules/@arethetypeswrong/cli/dist/index.js');
  expect(
    run(process.execPath, [attw, tarball, '--no-definitely-typed', '--no-color', '--entrypoints', ...entries]),
  ).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('No problems found'),
  });
});

it('links the command', () => {
  expect(outputOf(join(project, 'node_modules/.bin/iterator-exact'), ['--version'])).toMatch(/^\d+\.\d+\.\d+\n$/);
});

it('carries the licence of the YAML parser that the command bundles', () => {
  const licence = readFileSync('node_modules/js-yaml/LICENSE', 'utf8');
  expect(readFileSync(join(installed, 'dist/cli/js-yaml.js'), 'utf8')).toContain(licence);
});

it.each([
  ['auto', 6600],
  ['missing', 5120],
  ['missing/toArray', 2300],
  ['map', 1500],
])('keeps a bundle of %s within %d bytes', (name, budget) => {
  expect(bundleSize(BUNDLES[name], project)).toBeLessThanOrEqual(budget);
});

it('keeps three methods, through a plugin that does not repair, within 2700 bytes', async () => {
  expect(await pluginSize(THREE_METHODS, project)).toBeLessThanOrEqual(2700);
});

it.each(['script.js', 'modern-script.js', 'dist/script.js', 'dist/modern-script.js'])(
  'starts %s with one line that names the package, its version and its licence',
  (file) => {
    const { version } = JSON.parse(readFileSync(join(installed, 'package.json')));
    const [first, second] = readFileSync(join(installed, file), 'utf8').split('\n');
    expect(first).toBe(`/*! iterator-exact ${version} | MIT licence */`);
    expect(second).toContain('Iterator.zipKeyed');
  },
);

it('holds every file that the README and the manual link to', () => {
  const pages = readdirSync('docs').filter((name) => name.endsWith('.md'));
  const targets = ['README.md', ...pages.map((name) => `docs/${name}`)].flatMap((page) => {
    const links = readFileSync(join(installed, page), 'utf8').matchAll(/\]\((?!https?:)([^)#]+)/g);
    return [...links].map(([, path]) => join(dirname(page), path));
  });
  expect(targets).toContain(join('docs/images/speed.svg'));
  expect(targets.filter((target) => !existsSync(join(installed, target)))).toEqual([]);
});

it.each(Object.keys(bundlers))('%s keeps the installing entries, and drops an unused pure import', async (name) => {
  expect(await bundlers[name]("import 'iterator-exact/auto/some';")).toContain('Iterator.prototype.some');
  expect(await bundlers[name]("import 'iterator-exact/auto.js';")).toContain('Iterator.zipKeyed');
  expect(await bundlers[name]("import 'iterator-exact/missing';")).toContain('Iterator.zipKeyed');
  expect(await bundlers[name]("import 'iterator-exact/missing/some';")).toContain('Iterator.prototype.some');
  expect(await bundlers[name]("import 'iterator-exact/script';")).toContain('Iterator.zipKeyed');
  expect(await bundlers[name]("import { zip } from 'iterator-exact'; console.log(1);")).not.toContain('Iterator');
});
