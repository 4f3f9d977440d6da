// Every entry of each release up to 95dfcd4, and those added since, by every spelling and in every kind of resolver. These lists may only grow.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { evaluate, installed } from '../support/project.mjs';

const METHODS = `from concat zip zipKeyed map filter take drop flatMap chunks windows reduce toArray forEach
  some every find includes join dispose`.split(/\s+/);
const ASYNC = `AsyncIterator toAsync from map filter take drop flatMap buffered reduce toArray forEach
  some every find asyncDispose`.split(/\s+/);

/** The functions that each entry exports, by what follows the package's name. */
const MODULES = {
  '': ['Iterator', ...METHODS],
  '/index': ['Iterator', ...METHODS],
  '/install': ['detect', 'install'],
  '/loader': ['load'],
  '/async': ASYNC,
  ...Object.fromEntries(METHODS.map((name) => [`/${name}`, [name, 'default']])),
  '/auto': [],
  ...Object.fromEntries(METHODS.map((name) => [`/auto/${name}`, []])),
  '/missing': [],
  ...Object.fromEntries(METHODS.map((name) => [`/missing/${name}`, []])),
};
const ENTRIES = [
  ...Object.entries(MODULES),
  // These are CommonJS only, so to Node's `import` their default export is the whole module.
  ...Object.entries(MODULES).map(([path, names]) => [`/lowered${path}`, names.filter((name) => name !== 'default')]),
  ['/script', []],
  ['/modern-script', []],
];
const SPELLINGS = [...ENTRIES, ...ENTRIES.filter(([path]) => path).map(([path, names]) => [`${path}.js`, names])];

/** A path reaches the files at the root, as a resolver that ignores `exports` does. */
const WAYS = {
  import: { load: "import('iterator-exact' + path)" },
  require: { load: "require('iterator-exact' + path)" },
  "React Native's condition": { load: "require('iterator-exact' + path)", flags: ['--conditions=react-native'] },
  'a resolver that ignores exports': { load: `require(${JSON.stringify(installed)} + path)` },
};

it.each(Object.entries(WAYS))('%s finds each entry and its functions, with or without .js', (_, { load, flags }) => {
  const code = `Promise.all(${JSON.stringify(SPELLINGS)}.map(async ([path, names]) => {
    const entry = await ${load};
    return names.filter((name) => typeof entry[name] !== 'function').map((name) => path + ' lacks ' + name);
  })).then((faults) => report(faults.flat()));`;
  expect(evaluate(code, { flags })).toEqual([]);
});

it.each(Object.entries(WAYS))('%s takes a name with .js for the same module, not a copy', (_, { load, flags }) => {
  const code = `const load = async (path) => ${load};
    Promise.all(${JSON.stringify(ENTRIES.map(([path]) => path).filter(Boolean))}.map(async (path) =>
      (await load(path)) === (await load(path + '.js')) ? [] : [path],
    )).then((copies) => report(copies.flat()));`;
  expect(evaluate(code, { flags })).toEqual([]);
});

it.each(Object.entries(WAYS))("%s finds each bundler's plugin", (_, { load, flags }) => {
  const paths = ['/vite', '/rollup', '/esbuild', '/webpack'].flatMap((path) => [path, `${path}.js`]);
  const code = `Promise.all(${JSON.stringify(paths)}.map(async (path) => typeof (await ${load}).default)).then(report);`;
  expect(evaluate(code, { flags })).toEqual(paths.map(() => 'function'));
});

const INSTALLING = [
  ...['auto', 'missing'].flatMap((way) => [
    `/${way}.js`,
    `/${way}/join.js`,
    `/lowered/${way}`,
    `/lowered/${way}/join.js`,
  ]),
  '/script.js',
];

it.each(Object.entries(WAYS))('%s installs the helpers from each kind of installing entry', (_, { load, flags }) => {
  for (const path of INSTALLING) {
    const code = `const path = '${path}'; Promise.resolve(${load}).then(() => report([1, 2].values().join('+')));`;
    expect(evaluate(code, { flags }), path).toBe('1+2');
  }
});

it('keeps the files that pages, tools and the command name by path', () => {
  const paths = [
    'auto/index.js',
    'missing/index.js',
    'dist/script.js',
    'dist/modern-script.js',
    'dist/cli/main.js',
    'dist/suite/harness',
  ];
  expect(paths.filter((path) => !existsSync(join(installed, path)))).toEqual([]);
});

it.each(['require', 'import'])('%s finds the manifest', (way) => {
  const find = way === 'require' ? 'require.resolve' : 'import.meta.resolve';
  const found = evaluate(`report(${find}('iterator-exact/package.json'));`, {
    type: way === 'require' ? 'cjs' : 'mjs',
  });
  expect(found).toMatch(/iterator-exact.package\.json$/);
});

it('keeps its internal files private, by any spelling', () => {
  const paths = ['internal/a', 'internal/a.js', 'lowered/internal/a', 'lowered/internal/a.js'];
  const code = `report(${JSON.stringify(paths)}.map((path) => {
    try { return require.resolve('iterator-exact/' + path); } catch (error) { return error.code; }
  }));`;
  expect(evaluate(code)).toEqual(paths.map(() => 'ERR_PACKAGE_PATH_NOT_EXPORTED'));
});
