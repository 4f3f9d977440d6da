import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { requireTool } from '../recipes.mjs';
import { EXTERNAL, NO_HELPER, ONE_FILE, runBoth, say, SPLIT, SPLIT_OUTPUT, TWO_ENTRIES } from './apps.mjs';
import { ALL, build, jobFor, pluginOf, resultOf, ROLLUPS, WEBPACKS } from './tools.mjs';

const FAILS = expect.stringMatching(NO_HELPER);

describe.each(ALL)('%s', (tool) => {
  it.each(['es', 'cjs'])('runs two entries, a shared chunk, a lazy chunk and a dependency, as %s', async (format) => {
    const result = await build(tool, SPLIT, { ...TWO_ENTRIES, format });
    expect([runBoth(result), result.warnings]).toEqual([SPLIT_OUTPUT, []]);
  });

  it('fails to without the plugin', async () => {
    expect(runBoth(await build(tool, SPLIT, { ...TWO_ENTRIES, plugin: false }))).toEqual([FAILS, FAILS]);
  });

  it.each(['es', 'cjs'])('comes before an external package, as %s', async (format) => {
    const { run, warnings } = await build(tool, EXTERNAL, { format, external: ['external'] });
    expect([run(), warnings]).toEqual(['external', []]);
  });

  it("makes no second copy of the program's own imports", async () => {
    const imports = ['auto', 'auto/map', 'auto.js', 'lowered/auto'].map((entry) => `import 'iterator-exact/${entry}';`);
    const result = await build(tool, { ...SPLIT, 'main.js': imports.join('') + SPLIT['main.js'] });
    expect([result.run(), result.copies.length]).toEqual([SPLIT_OUTPUT[0], 1]);
  });

  it('is not shaken out of a project that claims to have no side effects', async () => {
    const files = { ...ONE_FILE, 'package.json': '{ "sideEffects": false }' };
    const treeshake = { moduleSideEffects: false, propertyReadSideEffects: false };
    const config = tool.startsWith('Roll') ? { treeshake } : {};
    expect((await build(tool, files, { config, minify: true })).run()).toBe('main');
  });

  it.each(['es', 'cjs'])("is not misled by the program's own Symbol and Object, as %s", async (format) => {
    const main = `const Symbol = process.pid; class Object {} var global = ${say('main')};
      console.log(global, typeof Symbol, typeof new Object());`;
    expect((await build(tool, { 'main.js': main }, { format })).run()).toBe('main number object');
  });

  it("is not misled by a dependency's own Reflect", async () => {
    const files = {
      'main.js': `import { Reflect as own } from './other.js'; console.log(own(), ${say('main')});`,
      'other.js': 'export function Reflect() { return process.pid > 0; }',
    };
    expect((await build(tool, files)).run()).toBe('true main');
  });

  it.each(['iife', 'es', 'cjs'])('gives one file for one module, as %s', async (format) => {
    const { run, scripts, copies } = await build(tool, ONE_FILE, {
      format,
      config: tool === 'esbuild' ? { splitting: false } : {},
    });
    expect([run(), scripts, copies]).toEqual(['main', ['main.js'], ['main.js']]);
  });

  it('gives one file for CommonJS with an external package', async () => {
    const { scripts, copies } = await build(tool, EXTERNAL, { format: 'cjs', external: ['external'] });
    expect([scripts, copies]).toEqual([['main.js'], ['main.js']]);
  });
});

it.each([...ROLLUPS, ...WEBPACKS])('%s puts it before the externals of a UMD library', async (tool) => {
  const { run } = await build(tool, EXTERNAL, { format: 'umd', external: ['external'] });
  expect(run()).toBe('external');
});

describe.each(ROLLUPS)('%s', (tool) => {
  it('runs manual chunks, even one that would take all of node_modules', async () => {
    const manualChunks = (id) =>
      id.includes('node_modules') ? 'vendor' : id.includes('shared') ? 'shared' : undefined;
    const result = await build(tool, SPLIT, { ...TWO_ENTRIES, output: { manualChunks } });
    expect([runBoth(result), result.copies.length]).toEqual([SPLIT_OUTPUT, 1]);
  });

  it('lets any preserved module be the first to load', async () => {
    const { run, copies } = await build(tool, SPLIT, { output: { preserveModules: true } });
    expect([run('shared.js'), run(), copies.length]).toEqual(['', SPLIT_OUTPUT[0], 1]);
  });

  it('adds no import to an entry without any, which may be used as a classic script', async () => {
    const { run, read } = await build(
      tool,
      { ...SPLIT, 'alone.js': ONE_FILE['main.js'] },
      { entries: ['main.js', 'alone.js'] },
    );
    expect([run('alone.js'), /^import\b/m.test(read('alone.js'))]).toEqual(['main', false]);
  });
});

it.each([
  ['system', `require('systemjs').System.import(require('url').pathToFileURL('main.js').href)`],
  ['amd', `require('requirejs').config({ baseUrl: '.' })(['main'])`],
])("Rollup's %s chunks run under their loader", async (format, load) => {
  const { run, copies } = await build('Rollup', SPLIT, { ...TWO_ENTRIES, format, output: { name: undefined } });
  expect([run(load, ['-e']), copies]).toEqual([SPLIT_OUTPUT[0], ['main.js', 'second.js']]);
});

it('Rollup adds no import to an ES chunk that Babel has turned into UMD', async () => {
  const plugins = [requireTool.resolve('@babel/plugin-transform-modules-umd')];
  const umd = { name: 'umd', renderChunk: (code) => requireTool('@babel/core').transformSync(code, { plugins }).code };
  const { read, run } = await build('Rollup', EXTERNAL, { external: ['external'], plugins: [umd] });
  expect(run(read('main.js'), ['--input-type=commonjs', '-e'])).toBe('external');
});

it.each([{ file: 'main.js' }, { dir: '.' }])(
  "Rollup's one chunk stays one through Babel's UMD output, with %j",
  async (place) => {
    const { getBabelOutputPlugin } = requireTool('@rollup/plugin-babel');
    const babel = getBabelOutputPlugin({ plugins: [requireTool.resolve('@babel/plugin-transform-modules-umd')] });
    const main = `${EXTERNAL['main.js']} console.log('export failed');`;
    const job = jobFor('Rollup', { ...EXTERNAL, 'main.js': main }, { format: 'cjs' });
    const bundle = await requireTool('rollup').rollup({
      input: join(job.cwd, 'main.js'),
      external: ['external'],
      plugins: job.plugins,
    });
    const [[key, name]] = Object.entries(place);
    await bundle.write({ [key]: join(job.cwd, 'dist', name), format: 'es', plugins: [babel] });
    const { run, scripts, copies } = resultOf(job);
    expect([run(), scripts, copies]).toEqual(['external\nexport failed', ['main.js'], ['main.js']]);
  },
);

it("Vite's library mode gives one working file for each format", async () => {
  const lib = { entry: 'main.js', name: 'library', formats: ['es', 'cjs', 'umd', 'iife'], fileName: 'library' };
  const { run, scripts } = await build('Vite', ONE_FILE, {
    format: 'cjs',
    config: { build: { lib, ssr: false, rolldownOptions: {} } },
  });
  expect(scripts.map((file) => run(file))).toEqual(['main', 'main', 'main', 'main']);
});

it('esbuild runs a chunk that only some of the entries share', async () => {
  const files = { ...SPLIT, ...EXTERNAL, 'third.js': SPLIT['second.js'] };
  const { run, copies } = await build('esbuild', files, {
    entries: ['main.js', 'second.js', 'third.js'],
    external: ['external'],
  });
  expect([run(), run('second.js'), run('third.js'), copies.length]).toEqual([
    'external',
    SPLIT_OUTPUT[1],
    SPLIT_OUTPUT[1],
    1,
  ]);
});

it('esbuild comes before packages that an earlier plugin makes external', async () => {
  const bare = { name: 'bare', setup: (build) => build.onResolve({ filter: /^[^./]/ }, () => ({ external: true })) };
  const config = { entryPoints: ['./main.js'], plugins: [bare, pluginOf('esbuild')()] };
  expect((await build('esbuild', EXTERNAL, { config })).run()).toBe('external');
});

it('esbuild covers files that it does not bundle', async () => {
  const files = { 'main.js': "import './other.js';", 'other.js': ONE_FILE['main.js'] };
  const config = { bundle: false, splitting: false, external: undefined };
  const { run, warnings } = await build('esbuild', files, { entries: Object.keys(files), config });
  expect([run(), warnings]).toEqual(['main', []]);
});

describe.each(WEBPACKS)('%s', (tool) => {
  it('covers a script with any name, and leaves the styles of its entry alone', async () => {
    const files = { 'main.js': `import './style.css'; ${ONE_FILE['main.js']}`, 'style.css': 'a { color: red }' };
    const config = { experiments: { css: true }, module: { rules: [{ test: /\.css$/, type: 'css' }] } };
    const output = { filename: '[name].bundle', cssFilename: '[name].styles' };
    const { run, read } = await build(tool, files, { format: 'iife', config, output });
    expect([run('main.bundle'), read('main.styles').includes('iterator-exact')]).toEqual(['main', false]);
  });

  it('covers what a child compiler builds, as plugins for service workers do', async () => {
    const child = ({ hooks, context, webpack }) =>
      hooks.make.tapAsync('child', (compilation, done) => {
        const entry = new webpack.EntryPlugin(context, './child.js', { name: 'child' });
        compilation.createChildCompiler('child', { filename: 'child.js' }, [entry]).runAsChild(done);
      });
    const files = { 'main.js': '', 'child.js': ONE_FILE['main.js'] };
    expect((await build(tool, files, { format: 'iife', plugins: [child] })).run('child.js')).toBe('main');
  });

  it.each(['es', 'cjs'])('has one copy for entries that share a runtime, as %s', async (format) => {
    const config = { optimization: { minimize: false, runtimeChunk: 'single' } };
    const result = await build(tool, SPLIT, { ...TWO_ENTRIES, format, config });
    expect([runBoth(result), result.copies.length]).toEqual([SPLIT_OUTPUT, 1]);
  });

  it.each([
    ['es', undefined, 'dependency shared second'],
    ['cjs', undefined, 'dependency shared second'],
    ['cjs', false, FAILS],
  ])('covers worker_threads, as %s, with plugin options %s', async (format, plugin, expected) => {
    const main = `globalThis.Worker = process.getBuiltinModule('node:worker_threads').Worker;
      new Worker(new URL('./second.js', import.meta.url), { execArgv: ['-r', '../strip.cjs'] });`;
    // With or without us, webpack miscompiles an imported Worker, and Rspack a worker that it splits.
    const config = { optimization: { minimize: false } };
    const { run } = await build(tool, { ...SPLIT, 'main.js': main }, { format, plugin, config });
    expect(run()).toEqual(expected);
  });
});

// This version calls helpers whenever the selection changes, which broke its users' pages in Safari 17.
describe("Lexical's table editor", () => {
  const main = `import { $createParagraphNode, $getRoot, $getSelection, createEditor, SELECTION_CHANGE_COMMAND } from 'lexical';
    import * as tables from '@lexical/table';
    const nodes = [tables.TableNode, tables.TableRowNode, tables.TableCellNode];
    const editor = createEditor({ nodes, onError(error) { throw error; } });
    tables.registerTableSelectionObserver(editor);
    editor.update(() => {
      $getRoot().append(tables.$createTableNodeWithDimensions(2, 2), $createParagraphNode()).selectEnd();
      editor.dispatchCommand(SELECTION_CHANGE_COMMAND);
      $getSelection().insertText('typed');
      console.log($getRoot().getChildren().map((node) => node.getType()).join(), $getRoot().getTextContent().trim());
    });`;

  it.each(ALL)('works once %s has bundled it with the plugin', async (tool) => {
    expect((await build(tool, { 'main.js': main })).run()).toBe('table,paragraph typed');
  });

  it('fails without the plugin', async () => {
    const { run } = await build('esbuild', { 'main.js': main }, { plugin: false });
    expect(run()).toContain('entries(...).map is not a function');
  });
});
