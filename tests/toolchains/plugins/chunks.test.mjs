// To Rollup, Rolldown and Vite, and so to every plugin after ours, the polyfill is an ordinary module or chunk.
import { isAbsolute, join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { writeFiles } from '../../support/project.mjs';
import { requireTool } from '../recipes.mjs';
import { EXTERNAL, ONE_FILE, say, SPLIT, SPLIT_OUTPUT, TWO_ENTRIES } from './apps.mjs';
import { build, jobFor, pluginOf, resultOf, ROLLUPS, TOOLS } from './tools.mjs';

/** Builds, and also gives the chunks as a later plugin sees them. */
async function chunksOf(tool, files, { plugins = [], ...settings } = {}) {
  let chunks;
  const spy = {
    name: 'spy',
    writeBundle(_, bundle) {
      const all = Object.values(bundle).filter(({ type }) => type === 'chunk');
      chunks = Object.fromEntries(all.map(({ fileName, imports }) => [fileName, [...imports]]));
    },
  };
  return { ...(await build(tool, files, { ...settings, plugins: [...plugins, spy] })), chunks };
}

describe.each(ROLLUPS)('%s', (tool) => {
  it.each([
    ['several entries', SPLIT, TWO_ENTRIES],
    ['an external package', EXTERNAL, { external: ['external'] }],
  ])('names the chunk for %s, and lists it first among the imports', async (_, files, settings) => {
    const { chunks, copies } = await chunksOf(tool, files, settings);
    expect(copies).toEqual([expect.stringMatching(/^chunks\/iterator-exact-[\w-]{8}\.js$/)]);
    expect([chunks['main.js'][0], chunks[copies[0]]]).toEqual([copies[0], []]);
  });

  it('still comes before an external package if splitting is off', async () => {
    const output = tool === 'Rollup' ? { inlineDynamicImports: true } : { codeSplitting: false };
    const { run, chunks, copies } = await chunksOf(tool, EXTERNAL, { external: ['external'], output });
    expect([run(), chunks['main.js']]).toEqual(['external', [...copies, 'external']]);
  });

  it.each(['es', 'cjs'])('leaves no chunk and no import behind for entries that stand alone, as %s', async (format) => {
    const files = { ...ONE_FILE, 'second.js': `console.log(${say('second')});` };
    const { run, chunks, scripts } = await chunksOf(tool, files, { ...TWO_ENTRIES, format, sourcemap: true });
    expect([run(), run('second.js'), scripts.sort()]).toEqual(['main', 'second', ['main.js', 'second.js']]);
    expect(chunks).toEqual({ 'main.js': [], 'second.js': [] });
  });

  it.each([[(id) => !isAbsolute(id) && !id.startsWith('.')], [[/^[^./]/]]])(
    'bundles the polyfill though every package is external, by %s',
    async (external) => expect((await build(tool, EXTERNAL, { external })).run()).toBe('external'),
  );

  it('may be given the plugin twice', async () => {
    const plugins = [pluginOf(TOOLS[tool].entry)()];
    const { run, copies } = await build(tool, SPLIT, { ...TWO_ENTRIES, plugins });
    expect([run(), copies.length]).toEqual([SPLIT_OUTPUT[0], 1]);
  });

  it('lets a lazy chunk be the first to load', async () => {
    const { run, scripts } = await build(tool, SPLIT, TWO_ENTRIES);
    expect(run(scripts.find((file) => file.includes('lazy')))).toBe('');
  });

  it('lets an entry await its lazy chunk', async () => {
    const files = { 'main.js': "await import('./lazy.js');", 'lazy.js': ONE_FILE['main.js'] };
    expect((await build(tool, files)).run()).toBe('main');
  });

  it('covers an entry that a plugin adds, and leaves its entry of data as it is', async () => {
    const data = '\0data';
    const other = {
      name: 'other',
      buildStart() {
        this.emitFile({ type: 'chunk', id: data, fileName: 'data.js' });
        this.emitFile({ type: 'chunk', id: 'added', fileName: 'added.js' });
      },
      resolveId: (id) => ({ [data]: data, added: '\0added' })[id],
      load: (id) =>
        ({ [data]: 'export default 1;', '\0added': "import { word } from 'external'; console.log(word);" })[id],
    };
    const { run, read } = await build(tool, EXTERNAL, { external: ['external'], plugins: [other] });
    expect([run('added.js'), /import|iterator/i.test(read('data.js'))]).toEqual(['external', false]);
  });

  it('survives a second bundler that drops imports without names', async () => {
    const { cwd, dist } = await build(tool, SPLIT, TWO_ENTRIES);
    const treeshake = { moduleSideEffects: false };
    const again = await requireTool('rollup').rollup({ input: join(dist, 'second.js'), treeshake });
    await again.write({ file: join(dist, 'again.js') });
    expect(resultOf({ cwd, format: 'es' }).run('again.js')).toBe(SPLIT_OUTPUT[1]);
  });
});

it.each(['rollup', 'rolldown'])(
  '%s comes before an external package when it is given one file to write',
  async (name) => {
    const job = jobFor('Rollup', EXTERNAL);
    const bundle = await requireTool(name)[name]({
      input: join(job.cwd, 'main.js'),
      external: ['external'],
      plugins: job.plugins,
    });
    await bundle.write({ file: join(job.cwd, 'dist/main.js') });
    expect(resultOf(job).run()).toBe('external');
  },
);

it.each([
  ['Rollup', { manualChunks: { vendor: [requireTool.resolve('immer')] } }],
  ['Rollup', { manualChunks: (id) => (/(main|second)\.js/.test(id) ? undefined : 'all') }],
  [
    'Rolldown',
    {
      codeSplitting: {
        minSize: 1e6,
        groups: [{ name: 'all', minSize: 0, test: (id) => !/(main|second)\.js/.test(id) }],
      },
    },
  ],
])("%s keeps the chunk apart from the program's own: %j", async (tool, output) => {
  const { run, copies } = await build(tool, SPLIT, { ...TWO_ENTRIES, output });
  expect([run(), copies]).toEqual([SPLIT_OUTPUT[0], [expect.stringContaining('iterator-exact')]]);
});

it.each(['es', 'cjs'])('Rolldown covers entries in CommonJS, TypeScript and JSX, as %s', async (format) => {
  const files = {
    'common.js': `module.exports = { word: ${say('common')} }; console.log(module.exports.word);`,
    'typed.ts': `const word: string = ${say('typed')}; console.log(word);`,
    'view.jsx': `/** @jsxRuntime classic @jsx h */ const h = (tag, _, word) => word; console.log(<p>{${say('view')}}</p>);`,
  };
  const { run } = await build('Rolldown', files, { entries: Object.keys(files), format });
  expect(['common', 'typed', 'view'].map((name) => run(`${name}.js`))).toEqual(['common', 'typed', 'view']);
});

describe.each(['Rollup', 'Rolldown'])('%s', (tool) => {
  it.each([
    ['es', 'mjs', 'commonjs'],
    ['cjs', 'cjs', 'module'],
  ])("gives the chunk the entries' extension, as %s", async (format, extension, type) => {
    const output = { entryFileNames: `[name].${extension}`, chunkFileNames: undefined };
    const files = { ...EXTERNAL, 'second.js': EXTERNAL['main.js'] };
    const { run, dist } = await build(tool, files, { ...TWO_ENTRIES, external: ['external'], format, output });
    writeFiles(dist, { 'package.json': JSON.stringify({ type }) });
    expect(run(`main.${extension}`)).toBe('external');
  });

  it('keeps one file of JSX that is left as it is', async () => {
    const files = { ...EXTERNAL, 'view.jsx': `${EXTERNAL['main.js']} export const view = <p />;`, 'lazy.js': '' };
    const config = tool === 'Rollup' ? { jsx: 'preserve' } : { transform: { jsx: 'preserve' } };
    const { copies } = await build(tool, files, {
      entries: ['view.jsx'],
      external: ['external'],
      format: 'cjs',
      config,
    });
    expect(copies).toEqual(['view.js']);
  });
});

it.each(['es', 'cjs'])("Rolldown's strict order still puts it before an external package, as %s", async (format) => {
  const settings = { external: ['external'], format, output: { strictExecutionOrder: true } };
  const { run, copies } = await build('Rolldown', EXTERNAL, settings);
  expect([run(), copies.length]).toEqual(['external', 1]);
});

it("Rollup's AMD entries that share nothing else run under their loader", async () => {
  const files = { ...ONE_FILE, 'second.js': ONE_FILE['main.js'] };
  const { run } = await build('Rollup', files, { ...TWO_ENTRIES, format: 'amd', output: { name: undefined } });
  expect(run(`require('requirejs').config({ baseUrl: '.' })(['main'])`, ['-e'])).toBe('main');
});

it('rollup-plugin-dts writes the declarations that it writes without the plugin', async () => {
  const files = {
    'main.ts': "export * from './other';",
    'other.ts': 'export const map: number = 1;',
    'tsconfig.json': '{}',
  };
  const declarationsWith = async (plugin) => {
    const plugins = [requireTool('rollup-plugin-dts').dts()];
    const output = { entryFileNames: '[name].d.ts' };
    return (await build('Rollup', files, { entries: ['main.ts'], plugin, plugins, output })).read('main.d.ts');
  };
  expect(await declarationsWith()).toBe(await declarationsWith(false));
});

it.each(['Vite', 'Rolldown'])('%s asks the plugin about the entry, and about no other module', async (tool) => {
  const job = jobFor(tool, SPLIT, { config: tool === 'Vite' ? { build: { ssr: false } } : {} });
  const { transform } = job.plugins.flat().find(({ name }) => name === 'iterator-exact');
  const handler = vi.spyOn(transform, 'handler');
  await TOOLS[tool].build(job);
  expect(handler.mock.calls.map(([, id]) => id)).toEqual([join(job.cwd, 'main.js')]);
});
