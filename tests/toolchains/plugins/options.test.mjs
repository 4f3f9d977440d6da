import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { callWith, calls, installedForm } from '../../support/calls.mjs';
import { cli, folderWith, NAMES, outputOf, run } from '../../support/project.mjs';
import { projectWith, recipe } from '../recipes.mjs';
import { EXTERNAL, ONE_FILE } from './apps.mjs';
import { ALL, build, jobFor, pluginOf, resultOf, ROLLUPS, TOOLS, WEBPACKS } from './tools.mjs';

const ENTRIES = ['vite', 'rollup', 'esbuild', 'webpack'];

/** Prints the features that the realm has. CALLS shows that they work. */
const LIST = {
  'main.js': `const prototype = Object.getPrototypeOf(Object.getPrototypeOf([].keys()));
    const has = (name) => (name === 'dispose' ? Symbol.dispose : name) in prototype || name in (globalThis.Iterator || {});
    console.log([typeof Iterator, ...${JSON.stringify(NAMES)}.filter(has)].join(' '));`,
};

/** Prints what these methods give for the sample calls. */
const CALLS = (names) => ({
  'main.js': `console.log(JSON.stringify([${names.map((name) => callWith(installedForm(name), name))}]));`,
});
const resultsOf = (names) => JSON.stringify(names.map((name) => [calls[name][1]]));

const textOf = ({ scripts, read }) => scripts.map(read).join('');
const hasPrivateFields = (result) => /\.#\w/.test(textOf(result));

describe.each(ALL)('%s', (tool) => {
  it('installs only the features that are named', async () => {
    const result = await build(tool, LIST, { plugin: { features: ['toArray', 'map'] } });
    expect(result.run()).toBe('function map toArray');
  });

  it('adds nothing if the targets need nothing', async () => {
    const [plain, result] = [
      await build(tool, LIST, { plugin: false, minify: true }),
      await build(tool, LIST, { plugin: { features: ['toArray'], targets: 'node 24' }, minify: true }),
    ];
    expect(textOf(result)).toBe(textOf(plain));
  });

  it("adds nothing then for the program's own import either", async () => {
    const main = `import 'iterator-exact/auto/toArray'; ${LIST['main.js']}`;
    const result = await build(tool, { 'main.js': main }, { plugin: { features: ['toArray'], targets: 'node 24' } });
    expect([result.run(), result.copies]).toEqual(['undefined', []]);
  });

  it('with repair off, ships three methods in at most 2,700 bytes, and they work', async () => {
    const plugin = { features: ['map', 'filter', 'toArray'], repair: false };
    const config = { Vite: { build: { ssr: false } }, esbuild: { splitting: false } }[tool];
    const built = (main) => build(tool, { 'main.js': main }, { plugin, minify: true, config });
    const main =
      'console.log([1, 2].values().map((n) => n * 2).filter((n) => n > 2).toArray(), typeof [].values().take);';
    expect((await built(main)).run()).toBe('[ 4 ] undefined');
    expect(gzipSync(textOf(await built('console.log();')), { level: 9 }).length).toBeLessThanOrEqual(2700);
  });

  it("with repair off, leaves an engine's own methods alone", async () => {
    const main = 'console.log([].values().take === globalThis.ownTake, typeof Iterator.zip);';
    const files = { 'main.js': main, 'note.cjs': 'globalThis.ownTake = [].values().take;' };
    const runWith = async (plugin) =>
      outputOf('node22', ['-r', '../note.cjs', 'main.js'], { cwd: (await build(tool, files, { plugin })).dist });
    expect([await runWith({ repair: false }), await runWith({})]).toEqual(['true function\n', 'false function\n']);
  });

  it('leaves an import that asks for more than the features', async () => {
    const main = `import 'iterator-exact/auto'; ${LIST['main.js']}`;
    const result = await build(tool, { 'main.js': main }, { plugin: { features: ['toArray'] } });
    expect(result.run()).toBe(['function', ...NAMES].join(' '));
  });

  it('takes the lowered build for targets without private fields, and only for those', async () => {
    const builds = ['safari 14', 'safari 14.1'].map((targets) => build(tool, ONE_FILE, { plugin: { targets } }));
    expect((await Promise.all(builds)).map(hasPrivateFields)).toEqual([false, true]);
  });
});

it.each([
  ...['Vite', 'Rolldown', 'esbuild'].flatMap((tool) => [
    [tool, 'es2015'],
    [tool, ['chrome120', 'firefox89']],
  ]),
  ...WEBPACKS.flatMap((tool) => [
    [tool, 'node6'],
    [tool, 'browserslist:node 8'],
    [tool, 'browserslist:node>=6'],
    [tool, 'browserslist'],
  ]),
])('%s takes the lowered build for its own target %s, which runs on Node 6', async (tool, target) => {
  const files = { ...ONE_FILE, '.browserslistrc': 'node 6' };
  const result = await build(tool, files, { target, format: 'cjs', minify: !Array.isArray(target) });
  expect([hasPrivateFields(result), textOf(result).includes('_classPrivate')]).toEqual([false, false]);
  if (!Array.isArray(target)) expect(outputOf('node6', ['main.js'], { cwd: result.dist })).toBe('main\n');
});

it.each([
  ['Vite', undefined],
  ['Rolldown', 'es2022'],
  ['esbuild', 'node20'],
  ['webpack', 'browserslist:node 20'],
  ['Rspack', ['web', 'es2022']],
])('%s takes the default build for its own target %s', async (tool, target) => {
  expect(hasPrivateFields(await build(tool, ONE_FILE, { target, format: 'cjs' }))).toBe(true);
});

const LOWERED_IMPORT = `import 'iterator-exact/lowered/auto'; ${ONE_FILE['main.js']}`;

it('esbuild takes the lowered build if an entry imports that, and warns if only another module does', async () => {
  const { dist } = await build('esbuild', { 'main.js': LOWERED_IMPORT }, { format: 'cjs' });
  const { warnings } = await build('esbuild', { 'main.js': "import './other.js';", 'other.js': LOWERED_IMPORT });
  expect(outputOf('node8', ['main.js'], { cwd: dist })).toBe('main\n');
  expect(warnings).toEqual([expect.stringContaining('other.js imports the lowered build')]);
});

it.each([...ROLLUPS, ...WEBPACKS])('%s takes the lowered build if the program imports that', async (tool) => {
  const files = {
    'main.js': "import './other.js';",
    'other.js': LOWERED_IMPORT,
  };
  const result = await build(tool, files, { format: 'cjs' });
  expect([outputOf('node8', ['main.js'], { cwd: result.dist }), result.copies.length]).toEqual(['main\n', 1]);
});

it.each([
  ['webpack', 'filesystem'],
  ['Rspack', 'persistent'],
])('%s still takes it when the build comes from its cache', async (tool, type) => {
  const first = jobFor(tool, { 'main.js': LOWERED_IMPORT }, { format: 'cjs' });
  const storage = { type: 'filesystem', directory: join(first.cwd, 'cache') };
  const cache = tool === 'Rspack' ? { type, storage } : { type, cacheDirectory: storage.directory };
  for (const plugins of [first.plugins, [pluginOf('webpack')()]]) {
    await TOOLS[tool].build({ ...first, plugins, config: { cache } });
    expect(hasPrivateFields(resultOf(first))).toBe(false);
  }
});

it.each(WEBPACKS)('%s takes the lowered build for a query beside a modern config', async (tool) => {
  const files = { ...ONE_FILE, '.browserslistrc': 'chrome 140' };
  const result = await build(tool, files, { target: 'browserslist:chrome>=50', format: 'iife' });
  expect(hasPrivateFields(result)).toBe(false);
});

it.each(['safari10', 'safari14', 'ios12', 'chrome49', 'firefox52', 'edge15'])(
  'esbuild builds for %s',
  async (target) => {
    for (const repair of [true, false]) {
      expect((await build('esbuild', ONE_FILE, { target, format: 'iife', plugin: { repair } })).run()).toBe('main');
    }
  },
);

describe('features', () => {
  const installs = async (plugin) => (await build('esbuild', LIST, { plugin, format: 'iife' })).run();

  it.each(NAMES)('can be %s alone, in a smaller script', async (name) => {
    const result = await build('Rollup', LIST, { plugin: { features: [name] } });
    expect(result.run()).toBe(`function ${name}`);
    expect(textOf(result).length).toBeLessThan(textOf(await build('Rollup', LIST)).length - 1000);
  });

  it.each(
    NAMES.flatMap((name) => [
      [name, true],
      [name, false],
    ]),
  )('%s alone works, with repair %s', async (name, repair) => {
    const { run } = await build('esbuild', CALLS([name]), { plugin: { features: [name], repair }, format: 'iife' });
    expect(run()).toBe(resultsOf([name]));
  });

  it('with repair off, are only those that a target lacks', async () => {
    expect(await installs({ targets: 'node 22', repair: false })).not.toMatch(/\b(map|take|toArray)\b/);
    expect(await installs({ targets: 'node 22', repair: false })).toContain(' zip ');
  });

  it('are all installed by default, none for an empty list, and the global alone for Iterator', async () => {
    expect([await installs(), await installs({ features: [] }), await installs({ features: ['Iterator'] })]).toEqual([
      ['function', ...NAMES].join(' '),
      'undefined',
      'function',
    ]);
  });

  it.each([['node 24'], ['firefox 140', 'chrome 150']])(
    'are those that the command names for %s',
    async (...targets) => {
      const cwd = folderWith({}, ['browserslist', 'core-js-compat']);
      const { features } = JSON.parse(cli(['targets', '--json', targets.join()], { cwd }).stdout);
      const needed = NAMES.filter((name) => features[name].needed);
      expect(needed).not.toContain('toArray');
      expect(await installs({ targets })).toBe(['function', ...needed].join(' '));
    },
  );
});

describe.each(ENTRIES)('iterator-exact/%s', (entry) => {
  it.each([
    [{ features: ['map', 'fliter'] }, 'there is no feature "fliter". The features are: Iterator, from,'],
    [{ features: 'map' }, 'features must be an array of names, not "map"'],
    [{ targets: 'netscape 4' }, 'cannot use the browserslist query "netscape 4": Unknown browser netscape'],
    [{ targets: '' }, 'targets must be a browserslist query'],
    [{ targets: { chrome: 90 } }, 'targets must be a browserslist query, such as "safari >= 16", not {"chrome":90}'],
    [{ target: 'node 20' }, 'there is no option "target". The options are features, targets and repair.'],
    [{ repair: 'no' }, 'repair must be true or false, not "no"'],
    [['map'], 'call the plugin with nothing or with an object'],
  ])('refuses %j', (options, message) => {
    expect(() => pluginOf(entry)(options)).toThrow(`iterator-exact: ${message}`);
  });

  it('works as an ES module, and says what to install for targets', () => {
    const main = `import plugin from 'iterator-exact/${entry}'; plugin({ targets: 'node 20' });`;
    const runWith = (peers) => run(process.execPath, ['main.mjs'], { cwd: folderWith({ 'main.mjs': main }, peers) });
    expect(runWith(['browserslist', 'core-js-compat'])).toMatchObject({ status: 0, stderr: '' });
    expect(runWith([]).stderr).toContain('Run: npm install --save-dev browserslist core-js-compat');
  });
});

it("the manual's webpack config installs its three features, lowered", () => {
  const main = 'require("webpack")({ ...require("./webpack.config.js"), mode: "production" }).run(() => {});';
  const { shell, read } = projectWith({ ...recipe('Options').files, ...LIST, 'build.js': main });
  expect([shell('node build.js && node dist/main.js'), /\.#\w/.test(read('dist/main.js'))]).toEqual([
    'function map filter toArray\n',
    false,
  ]);
});

it.each(['Rollup', 'webpack'])(
  'what %s puts on top of a file loads where a sandbox hides the global object',
  async (tool) => {
    const { read, run } = await build(tool, EXTERNAL, { format: 'umd', external: ['external'] });
    const wrapped = `(function (globalThis, self, global) { ${read('main.js')} })({}, undefined, {});`;
    expect(run(wrapped, ['-e'])).toBe('external');
  },
);
