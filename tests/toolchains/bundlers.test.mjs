import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { installed, NAMES, outputOf } from '../support/project.mjs';
import { failuresOf } from './failures.mjs';
import { projectWith, recipe, requireTool } from './recipes.mjs';

const APP = { 'main.js': "import 'iterator-exact/auto';" };
const PIPELINE = 'print(Iterator.zip([[1, 2].values().map(String), [3, 4]]).chunks(2).join());';

function webpackProject(files, webpack = 'webpack', flags = '') {
  const build = `require('${webpack}')(require('./webpack.config.js'), (error, stats) => {
    if (error || stats.hasErrors()) throw error || new Error(stats.toString());
  });`;
  const project = projectWith({ ...APP, ...files, 'build.js': build });
  project.shell(`node ${flags} build.js`);
  return project.read('dist/main.js');
}

describe('with a first import, webpack', () => {
  const plain = { 'webpack.config.js': "module.exports = { mode: 'production', entry: './main.js' };" };

  it.each([
    ['5', plain],
    ['5, given missing,', { ...plain, 'main.js': "import 'iterator-exact/missing';" }],
    ['4', plain, 'webpack4', '--openssl-legacy-provider'],
  ])('%s gives a bundle that passes the suite', (_, ...build) => {
    expect(failuresOf(webpackProject(...build))).toEqual([]);
  });

  it('4 finds the pure entries, the loader and the async helpers', () => {
    const main = `import map from 'iterator-exact/map'; import { toArray } from 'iterator-exact';
      import { load } from 'iterator-exact/loader'; import { AsyncIterator } from 'iterator-exact/async';
      AsyncIterator.from(map([1].values(), String)).toArray().then((all) => console.log(all, toArray([2].values()), typeof load));`;
    const bundle = webpackProject({ ...plain, 'main.js': main }, 'webpack4', '--openssl-legacy-provider');
    expect(outputOf(process.execPath, ['-e', bundle])).toBe("[ '1' ] [ 2 ] function\n");
  });
});

describe('Babel in usage mode', () => {
  const { transformSync } = requireTool('@babel/core');
  const injected = (code) => code.match(/core-js\/modules\/es(next)?\.(async-)?iterator\.[\w-]+/g) ?? [];

  it.each(['safari 12', 'ie 11'])('injects no iterator module for any of our files, for %s', (targets) => {
    const presets = [
      [
        requireTool.resolve('@babel/preset-env'),
        { targets, useBuiltIns: 'usage', corejs: { version: '3.52', proposals: true } },
      ],
    ];
    const compile = (code) =>
      transformSync(code, { presets, sourceType: 'unambiguous', configFile: false, compact: true }).code;
    // The command and the plugins run in tools, and never become part of an application.
    const isTool = (file) => /^(cli|suite|cjs.internal.plugins)|\b(vite|rollup|esbuild|webpack)\./.test(file);
    const files = readdirSync(join(installed, 'dist'), { recursive: true }).filter(
      (file) => /\.m?js$/.test(file) && !isTool(file),
    );
    const found = files.flatMap((file) =>
      injected(compile(readFileSync(join(installed, 'dist', file), 'utf8'))).map((module) => `${file}: ${module}`),
    );
    expect([files.length > 6 * NAMES.length, injected(compile('list.some(test)')).length > 0, found]).toEqual([
      true,
      true,
      [],
    ]);
  });

  it("with the recipe injects core-js's other modules, and none for the program's own calls", () => {
    const main = "import 'iterator-exact/auto'; Iterator.from([[1]].flat()).map(String).chunks(1).toArray();";
    const output = projectWith({ ...recipe('Babel with core-js').files, 'main.js': main }).shell('babel main.js');
    expect([injected(output), output.includes('core-js/modules/es.array.unscopables.flat')]).toEqual([[], true]);
  });
});

it('Metro gives a bundle that runs on Hermes', () => {
  const { cwd, shell } = projectWith({
    // The tools are installed above this project, where Metro does not look.
    'metro.config.js': `${recipe('Metro').files['metro.config.js']} module.exports.watchFolders = [__dirname, require('path').resolve('../../node_modules/metro-runtime')];`,
    'babel.config.js':
      "module.exports = { presets: [['module:@react-native/babel-preset', { enableBabelRuntime: false }]] };",
    'main.js': APP['main.js'] + PIPELINE,
  });
  shell('metro build main.js --out out.js --platform android --max-workers 1 --reset-cache');
  expect(outputOf('hermes', ['-w', 'out.js'], { cwd })).toBe('1,3,2,4\n');
});

it('Closure Compiler gives a script that passes the suite', () => {
  const { files, command } = recipe('Closure Compiler');
  const { shell, read } = projectWith({ ...files, 'main.js': '' });
  shell(command);
  expect(failuresOf(read('out.js'))).toEqual([]);
});

it('the script, compiled to ES5 and loaded after core-js, runs on Duktape', () => {
  const { files, command } = recipe('ES5 engines');
  const { cwd, shell, read } = projectWith({
    ...files,
    'main.js':
      PIPELINE +
      'print(Object.getOwnPropertyNames(Iterator.zipKeyed({ a: [1] }).next().value), Object.keys(Object.prototype).length);',
  });
  shell(command);
  buildSync({ entryPoints: [join(cwd, 'builtins.js')], bundle: true, target: 'es5', outfile: join(cwd, 'es2015.js') });
  expect(read('helpers.js')).not.toContain('=>');
  expect(outputOf('duk', ['es2015.js', 'helpers.js', 'main.js'], { cwd })).toBe('1,3,2,4\na 0\n');
});
