import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import { describe, expect, it, onTestFinished } from 'vitest';
import { requireTool } from '../recipes.mjs';
import { EXTERNAL, ONE_FILE, say, SPLIT, SPLIT_OUTPUT, TWO_ENTRIES } from './apps.mjs';
import { ALL, build, jobFor, resultOf, TOOLS, WEBPACKS } from './tools.mjs';

const HEAD = "#!/usr/bin/env node\n'use client';\n";

/** What each tool's users do to keep a directive, where the tool drops it. */
function keepingDirectives(tool) {
  if (WEBPACKS.includes(tool)) {
    const { BannerPlugin } = requireTool(tool === 'Rspack' ? '@rspack/core' : tool);
    return { plugins: [new BannerPlugin({ banner: HEAD, raw: true, entryOnly: true })] };
  }
  return tool === 'Rollup' ? { output: { banner: "'use client';" } } : {};
}

describe.each(ALL)('%s', (tool) => {
  it.each([
    ['one file', ONE_FILE, 'es', 'main'],
    ['chunks', SPLIT, 'es', SPLIT_OUTPUT[0]],
    ['CommonJS chunks', SPLIT, 'cjs', SPLIT_OUTPUT[0]],
  ])('keeps a shebang and a directive first in %s', async (_, app, format, output) => {
    const files = { ...app, 'main.js': HEAD + app['main.js'] };
    const { read, run } = await build(tool, files, { format, ...keepingDirectives(tool) });
    expect(read('main.js')).toMatch(/^#!\/usr\/bin\/env node\s+(["']use strict["'];\s*)?["']use client["'];/);
    expect(run()).toBe(output);
  });

  it('keeps CommonJS output strict', async () => {
    const main = `'use strict'; export const self = (function () { return this; })(); console.log(self, ${say('a')});`;
    expect((await build(tool, { 'main.js': main }, { format: 'cjs' })).run()).toBe('undefined a');
  });

  it.each([
    ['one file', '', false],
    ['one minified file', '', true],
    ['minified chunks', "import('./lazy.js');", true],
  ])('keeps the source map of %s as right as it is without the plugin', async (_, more, minify) => {
    const main = `'use client';\nconsole.log(process.pid);${more}\n\n   globalThis.failure = new Error('here');\nconsole.log(globalThis.failure.stack);`;
    const placeOfError = async (files, plugin) => {
      const { run } = await build(tool, files, { sourcemap: true, minify, plugin });
      return /Error: here\n.*(main\.js:\d+:\d+)/.exec(run('main.js', ['--enable-source-maps']))[1];
    };
    const files = { 'main.js': main, 'lazy.js': 'console.log(1);' };
    const place = await placeOfError(files);
    expect([place, place.split(':')[1]]).toEqual([await placeOfError(files, false), '4']);
  });

  it.each(['es', 'cjs'])('gives one name to one content, as %s', async (format) => {
    const contents = new Map();
    const names = [];
    for (const plugin of [{}, {}, { features: ['toArray'] }]) {
      // With this off, webpack hashes only what plugins tell it of.
      const config = WEBPACKS.includes(tool) ? { optimization: { minimize: false, realContentHash: false } } : {};
      const { scripts, read } = await build(tool, SPLIT, { format, plugin, config, hashed: true, minify: true });
      names.push(scripts.sort().join());
      for (const file of scripts) {
        expect(read(file)).toBe(contents.get(file) ?? read(file));
        contents.set(file, read(file));
      }
    }
    expect([names[0] === names[1], names[0] === names[2]]).toEqual([true, false]);
  });

  it('keeps one copy of the polyfill through rebuilds in watch mode', async () => {
    const job = jobFor(tool, { ...SPLIT, 'main.js': `import 'iterator-exact/auto'; ${SPLIT['main.js']}` });
    let failure;
    onTestFinished(await TOOLS[tool].watch(job, (error) => (failure ??= error)));
    const state = () => [resultOf(job).run(), resultOf(job).copies.length];
    await expect.poll(state, { timeout: 120_000, interval: 300 }).toEqual([SPLIT_OUTPUT[0], 1]);
    appendFileSync(join(job.cwd, 'main.js'), `console.log(${say('edited')});`);
    await expect.poll(state, { timeout: 120_000, interval: 300 }).toEqual([`edited\n${SPLIT_OUTPUT[0]}`, 1]);
    expect(failure ?? null).toBe(null);
  });
});

it.each(['Vite', 'esbuild', ...WEBPACKS])('%s adds no polyfill to an entry that is only CSS', async (tool) => {
  const config = {
    Vite: { build: { ssr: false } },
    esbuild: {},
  }[tool] ?? { experiments: { css: true }, target: 'web', module: { rules: [{ test: /\.css$/, type: 'css' }] } };
  const files = { 'style.css': 'a { color: red }' };
  const { copies, warnings } = await build(tool, files, {
    entries: ['style.css'],
    config,
    format: WEBPACKS.includes(tool) ? 'iife' : 'es',
  });
  expect([copies, warnings]).toEqual([[], []]);
});

it("esbuild's first output is still the bundle, and the same options can build twice", async () => {
  const job = jobFor('esbuild', EXTERNAL);
  const options = { absWorkingDir: job.cwd, entryPoints: ['main.js'], outfile: 'out.js', bundle: true, format: 'esm' };
  Object.assign(options, { packages: 'external', write: false, plugins: job.plugins });
  const [first, second] = [await requireTool('esbuild').build(options), await requireTool('esbuild').build(options)];
  expect(first.outputFiles[0].path).toBe(join(job.cwd, 'out.js'));
  expect(second.outputFiles.map(({ text }) => text)).toEqual(first.outputFiles.map(({ text }) => text));
});

it.each(['rollup', 'rolldown'])('%s covers each of several outputs of one build', async (name) => {
  const job = jobFor('Rollup', SPLIT, TWO_ENTRIES);
  const input = job.entries.map((file) => join(job.cwd, file));
  const bundle = await requireTool(name)[name]({ input, external: ['dependency'], plugins: job.plugins });
  for (const [format, extension] of Object.entries({ es: 'mjs', cjs: 'cjs' })) {
    const names = `[name].${extension}`;
    await bundle.write({ dir: join(job.cwd, 'dist'), format, entryFileNames: names, chunkFileNames: names });
  }
  const { run } = resultOf(job);
  expect([run('main.mjs'), run('second.cjs', ['--no-warnings'])]).toEqual(SPLIT_OUTPUT);
});

it("Vite's manifest lists the polyfill's chunk with the entry that loads it", async () => {
  const { read } = await build('Vite', SPLIT, { config: { build: { ssr: false, manifest: 'manifest.json' } } });
  expect(JSON.parse(read('manifest.json'))['main.js'].imports[0]).toMatch(/iterator-exact-/);
});

describe('the build warns of', () => {
  const worklet = `console.log(${say('worklet')});`;
  const byUrl = { 'main.js': "console.log(new URL('./worklet.js', import.meta.url));", 'worklet.js': worklet };
  const COPIED = [expect.stringMatching(/js is copied and not bundled, so it gets no polyfill\. If it runs as/)];

  it.each([
    ['Vite', byUrl, { build: { ssr: false, assetsInlineLimit: 0 } }],
    ['webpack', byUrl, {}],
    ['Rspack', byUrl, {}],
    [
      'esbuild',
      { 'main.js': "import url from './a.cjs'; console.log(url);", 'a.cjs': worklet },
      { loader: { '.cjs': 'file' } },
    ],
  ])('a script that %s only copies', async (tool, files, config) => {
    expect((await build(tool, files, { config })).warnings).toEqual(COPIED);
  });

  it('a script that Vite turns into a data URL', async () => {
    const { warnings } = await build('Vite', byUrl, { config: { build: { ssr: false } } });
    expect(warnings).toEqual([expect.stringMatching(/a data URL in main\.js is copied and not bundled/)]);
  });

  it("an import that esbuild's output runs before the polyfill", async () => {
    const external = {
      name: 'external',
      setup: (build) => build.onResolve({ filter: /^external$/ }, () => ({ external: true })),
    };
    const { warnings } = await build('esbuild', EXTERNAL, { config: { splitting: false }, plugins: [external] });
    expect(warnings).toEqual([
      expect.stringMatching(/main\.js imports "external", which runs before the polyfill\. Set/),
    ]);
  });

  it.each([
    ...ALL.map((tool) => ['ie 11', tool]),
    ...['safari 9', 'android 4.4', 'node 4.9.0', 'chrome 40'].map((targets) => [targets, 'Rollup']),
  ])('the target %s, which lacks ES2015, in %s', async (targets, tool) => {
    const { warnings } = await build(tool, ONE_FILE, { plugin: { targets } });
    expect(warnings).toEqual([expect.stringContaining(`a syntax error on the target "${targets}". Raise the target`)]);
  });
});

describe('the build does not warn of', () => {
  it.each(['Vite', ...WEBPACKS])('a copied script that names no helper, in %s', async (tool) => {
    const files = { 'main.js': "console.log(new URL('./a.js', import.meta.url));", 'a.js': 'console.log(1); // map' };
    const config = tool === 'Vite' ? { build: { ssr: false, assetsInlineLimit: 0 } } : {};
    expect((await build(tool, files, { config })).warnings).toEqual([]);
  });

  it("another plugin's own script", async () => {
    const asset = { type: 'asset', fileName: 'styles.mjs', source: 'export default [].map(String);' };
    const plugins = [
      {
        name: 'other',
        generateBundle() {
          this.emitFile(asset);
        },
      },
    ];
    expect((await build('Rollup', ONE_FILE, { plugins })).warnings).toEqual([]);
  });

  it.each(['safari 10', 'node 6', 'defaults'])('the targets "%s"', async (targets) => {
    expect((await build('Rollup', ONE_FILE, { plugin: { targets } })).warnings).toEqual([]);
  });
});

it('Rollup 2 is refused, with the oldest version that will do', async () => {
  const { cwd, plugins } = jobFor('Rollup', ONE_FILE);
  const built = requireTool('rollup2').rollup({ input: join(cwd, 'main.js'), plugins });
  await expect(built).rejects.toThrow(
    /needs Rollup 3\.23 or later, and this is 2\.80\.0\. Import iterator-exact\/auto/,
  );
});

it('Vite 4 still builds, and is told that workers need Vite 5', async () => {
  const job = jobFor('Vite', ONE_FILE);
  const { build, createLogger } = requireTool('vite4');
  const customLogger = { ...createLogger('silent'), warn: (text) => job.warnings.push(text) };
  await build({ root: job.cwd, plugins: job.plugins, customLogger, logLevel: 'warn', build: { ssr: 'main.js' } });
  expect([resultOf(job).run('main.mjs'), job.warnings]).toEqual([
    'main',
    [expect.stringContaining('needs Vite 5 or later')],
  ]);
});

it('esbuild adds no global to a minified script that it does not bundle', async () => {
  const config = { bundle: false, splitting: false, external: undefined, format: undefined };
  const { read } = await build('esbuild', ONE_FILE, { minify: true, config });
  const realm = createContext({ console: { log() {} } });
  runInContext(read('main.js'), realm);
  expect([Object.keys(realm), runInContext('typeof Iterator.zip', realm)]).toEqual([['console'], 'function']);
});

it('webpack 4 is refused, with what to do', () => {
  const { plugins } = jobFor('webpack', {});
  expect(() => requireTool('webpack4')({ plugins })).toThrow(/needs webpack 5 or Rspack\. Import iterator-exact\/auto/);
});
