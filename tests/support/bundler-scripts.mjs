// The application of three-ways.mjs for a bare bundler: two entries, a shared chunk and a lazy one, to run on Node.
import { EARLY_OR_NONE } from './three-ways.mjs';

export const PLACES = ['main', 'second', 'lazy'];

export const sourcesWith = (head) => ({
  'src/early.js': EARLY_OR_NONE,
  'src/lazy.js': "import { early } from './early.js'; console.log('lazy: ' + early);",
  'src/main.js': `${head}import { early } from './early.js'; console.log('main: ' + early); import('./lazy.js');`,
  'src/second.js': `${head}import { early } from './early.js'; console.log('second: ' + early);`,
});

const INPUT = "{ main: './src/main.js', second: './src/second.js' }";
const OUTPUT = "{ dir: 'dist', entryFileNames: '[name].mjs', chunkFileNames: '[name]-[hash].mjs' }";

/** For each kind of tool, a script that builds the application with the package of that name. */
export const SCRIPTS = {
  rollup: (name) => `import { rollup } from '${name}';
    import { nodeResolve } from '@rollup/plugin-node-resolve';
    import plugin from 'iterator-exact/rollup';
    await (await rollup({ input: ${INPUT}, plugins: [nodeResolve(), plugin()] })).write(${OUTPUT});`,
  rolldown: (name) => `import { build } from '${name}';
    import plugin from 'iterator-exact/rollup';
    await build({ input: ${INPUT}, plugins: [plugin()], output: ${OUTPUT} });`,
  vite: (name) => `import { build } from '${name}';
    import plugin from 'iterator-exact/vite';
    await build({ plugins: [plugin()], logLevel: 'warn', build: { ssr: true, rollupOptions: { input: ${INPUT}, output: ${OUTPUT} } } });`,
  esbuild: (name) => `import { build } from '${name}';
    import plugin from 'iterator-exact/esbuild';
    const output = { outdir: 'dist', outExtension: { '.js': '.mjs' }, format: 'esm', splitting: true };
    await build({ entryPoints: ${INPUT}, bundle: true, plugins: [plugin()], ...output });`,
  webpack: (name) => `import webpack from '${name}';
    import plugin from 'iterator-exact/webpack';
    const config = { mode: 'production', target: 'node', entry: ${INPUT}, output: { filename: '[name].cjs' } };
    webpack({ ...config, plugins: [plugin()] }, (error, stats) => console.log(error ?? stats.toString('errors-warnings')));`,
  bun: () => `import plugin from 'iterator-exact/esbuild';
    const entrypoints = Object.values(${INPUT});
    await Bun.build({ entrypoints, outdir: 'dist', naming: '[name].mjs', splitting: true, plugins: [plugin()] });`,
};

/** The files that the script for this kind of tool writes. */
export const outputsOf = (kind) =>
  ['main', 'second'].map((name) => `dist/${name}.${kind === 'webpack' ? 'cjs' : 'mjs'}`);
