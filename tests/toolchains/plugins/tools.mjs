// One way to ask each of the six bundlers for a build, with the packed plugin.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, parse } from 'node:path';
import { promisify } from 'node:util';
import terser from '@rollup/plugin-terser';
import { inject } from 'vitest';
import { installed, run, STRIP, writeFiles } from '../../support/project.mjs';
import { requireTool } from '../recipes.mjs';

export const pluginOf = (entry) => createRequire(join(installed, 'package.json'))(`iterator-exact/${entry}`);

/** A folder with these files and the packed package. */
export function appWith(files) {
  mkdirSync(join(inject('tools'), 'cases'), { recursive: true });
  const cwd = mkdtempSync(join(inject('tools'), 'cases/app-'));
  writeFiles(cwd, { 'package.json': '{ "private": true }', 'strip.cjs': STRIP, ...files });
  mkdirSync(join(cwd, 'node_modules'), { recursive: true });
  symlinkSync(installed, join(cwd, 'node_modules/iterator-exact'), 'junction');
  return cwd;
}

const inputOf = ({ cwd, entries }) => Object.fromEntries(entries.map((file) => [parse(file).name, join(cwd, file)]));

const rollupOutput = ({ cwd, format, hashed, sourcemap, output }) => ({
  dir: join(cwd, 'dist'),
  format,
  name: 'library',
  entryFileNames: hashed ? '[name]-[hash].js' : '[name].js',
  chunkFileNames: 'chunks/[name]-[hash].js',
  sourcemap,
  ...output,
});

const rollupInput = (job) => ({
  input: inputOf(job),
  external: job.external,
  plugins: job.plugins,
  onwarn: ({ message }) => job.warnings.push(message),
});

const webpackConfig = (job) => ({
  mode: 'production',
  context: job.cwd,
  entry: inputOf(job),
  target: job.target ?? (job.format === 'iife' ? 'web' : 'node20'),
  externals: job.external,
  devtool: job.sourcemap && 'source-map',
  plugins: job.plugins,
  experiments: { outputModule: job.format === 'es' },
  optimization: { minimize: job.minify, splitChunks: job.format !== 'iife' && { chunks: 'all', minSize: 0 } },
  ...(job.format === 'es' && { externalsType: 'module' }),
  ...job.config,
  output: {
    path: join(job.cwd, 'dist'),
    filename: job.hashed ? '[name]-[contenthash].js' : '[name].js',
    chunkFilename: 'chunks/[id]-[contenthash].js',
    module: job.format === 'es',
    library: { cjs: { type: 'commonjs2' }, umd: { type: 'umd' } }[job.format],
    ...job.output,
  },
});

/** Calls `onBuild` after each build, and gives a function that stops watching. */
function watchEvents(watcher, onBuild) {
  watcher.on('event', ({ code, error, result }) => {
    result?.close();
    if (code === 'END' || error) onBuild(error);
  });
  return () => watcher.close();
}

const rollupLike = (name, configOf, outputOf = rollupOutput) => ({
  entry: 'rollup',
  async build(job) {
    const bundle = await requireTool(name)[name](configOf(job));
    await bundle.write(outputOf(job));
    await bundle.close();
  },
  watch: (job, onBuild) => watchEvents(requireTool(name).watch({ ...configOf(job), output: outputOf(job) }), onBuild),
});

const webpackLike = (name) => ({
  entry: 'webpack',
  async build(job) {
    const compiler = requireTool(name)(webpackConfig(job));
    const stats = await promisify(compiler.run).call(compiler);
    await promisify(compiler.close).call(compiler);
    if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
    job.warnings.push(...stats.toJson('errors-warnings').warnings.map(({ message }) => message));
  },
  watch(job, onBuild) {
    const watching = requireTool(name)({ ...webpackConfig(job), mode: 'development' }).watch({}, onBuild);
    return () => promisify(watching.close).call(watching);
  },
});

function viteConfig(job, watch) {
  const logger = requireTool('vite').createLogger('silent');
  const { dir, sourcemap, format, ...output } = rollupOutput(job);
  const isPage = job.entries[0].endsWith('.html');
  const rolldownOptions = { input: inputOf(job), external: job.external };
  return {
    root: job.cwd,
    configFile: false,
    logLevel: 'warn',
    customLogger: { ...logger, warn: (text) => job.warnings.push(text) },
    plugins: job.plugins,
    ssr: { noExternal: true },
    ...job.config,
    build: {
      outDir: dir,
      ssr: !isPage,
      target: job.target,
      minify: job.minify,
      sourcemap,
      watch,
      rolldownOptions: { ...rolldownOptions, output: isPage ? job.output : { ...output, format } },
      ...job.config?.build,
    },
  };
}

const esbuildOptions = (job) => ({
  absWorkingDir: job.cwd,
  entryPoints: job.entries,
  bundle: true,
  outdir: 'dist',
  format: job.format === 'es' ? 'esm' : job.format,
  splitting: job.format === 'es',
  entryNames: job.hashed ? '[name]-[hash]' : '[name]',
  chunkNames: 'chunks/[name]-[hash]',
  platform: 'node',
  external: job.external,
  target: job.target,
  minify: job.minify,
  sourcemap: job.sourcemap,
  plugins: job.plugins,
  logLevel: 'silent',
  ...job.config,
});

export const TOOLS = {
  Vite: {
    entry: 'vite',
    build: (job) => requireTool('vite').build(viteConfig(job)),
    watch: async (job, onBuild) => watchEvents(await requireTool('vite').build(viteConfig(job, {})), onBuild),
  },
  Rollup: rollupLike('rollup', (job) => ({
    ...rollupInput(job),
    plugins: [requireTool('@rollup/plugin-node-resolve').nodeResolve(), ...job.plugins, job.minify && terser()],
    ...job.config,
  })),
  Rolldown: rollupLike(
    'rolldown',
    (job) => ({ ...rollupInput(job), platform: 'node', transform: { target: job.target }, ...job.config }),
    (job) => ({ ...rollupOutput(job), minify: job.minify }),
  ),
  esbuild: {
    entry: 'esbuild',
    async build(job) {
      const { warnings } = await requireTool('esbuild').build(esbuildOptions(job));
      job.warnings.push(...warnings.map(({ text }) => text));
    },
    async watch(job, onBuild) {
      const plugins = [
        ...job.plugins,
        { name: 'report', setup: (build) => build.onEnd(({ errors }) => onBuild(errors[0])) },
      ];
      const context = await requireTool('esbuild').context(esbuildOptions({ ...job, plugins }));
      await context.watch();
      return () => context.dispose();
    },
  },
  webpack: webpackLike('webpack'),
  Rspack: webpackLike('@rspack/core'),
};

export const ALL = Object.keys(TOOLS);
export const ROLLUPS = ['Vite', 'Rollup', 'Rolldown'];
export const WEBPACKS = ['webpack', 'Rspack'];

/** `plugin` is our plugin's options, or false for a build without it. `config` and `output` are the tool's own. */
export function jobFor(tool, files, { plugin, plugins = [], ...settings } = {}) {
  return {
    cwd: appWith(files),
    entries: ['main.js'],
    format: 'es',
    external: [],
    minify: false,
    sourcemap: false,
    warnings: [],
    plugins: [...(plugin === false ? [] : [pluginOf(TOOLS[tool].entry)(plugin)]), ...plugins],
    ...settings,
  };
}

export function resultOf({ cwd, format, warnings }) {
  const dist = join(cwd, 'dist');
  const read = (file) => readFileSync(join(dist, file), 'utf8');
  const scripts = readdirSync(dist, { recursive: true }).filter((file) => /\.[cm]?js$/.test(file));
  writeFiles(dist, { 'package.json': JSON.stringify({ type: format === 'es' ? 'module' : 'commonjs' }) });
  return {
    cwd,
    dist,
    read,
    scripts,
    warnings,
    /** The files that hold the polyfill, once for each copy. */
    copies: scripts.flatMap((file) => (read(file).match(/nothing was installed/g) ?? []).map(() => file)),
    /** What a file prints on a Node without helpers, errors too. */
    run(file = 'main.js', flags = []) {
      const { stdout, stderr } = run(process.execPath, ['-r', '../strip.cjs', ...flags, file], { cwd: dist });
      return (stdout + stderr).trim();
    },
  };
}

export async function build(tool, files, settings) {
  const job = jobFor(tool, files, settings);
  await TOOLS[tool].build(job);
  return resultOf(job);
}
