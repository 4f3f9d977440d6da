// An application of many small modules, with a config for each bundler. Small modules make the plugin's share large.
import { mkdirSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { write } from '../../build/files.js';

export const MODULES = 2000;

function moduleOf(index: number): string {
  const children = [2 * index + 1, 2 * index + 2].filter((child) => child < MODULES);
  const views = [2, 3, 4, 5, 6].map(
    (step) =>
      `(rows) => rows.filter(({ id }) => id % ${step}).map((row) => ({ ...row, label: 'row ${index} ' + row.id }))`,
  );
  return [
    ...children.map((child) => `import { views${child} } from './module${child}.js';`),
    `export const views${index} = [${[...views, ...children.map((child) => `views${child}`)].join(',\n')}];`,
  ].join('\n');
}

const pluginsOf = (entry: string): string =>
  `const plugins = process.argv[2] ? [(await import('iterator-exact/${entry}')).default()] : [];`;

/** Each builds for production with default options. Given an argument, it also loads and uses the plugin. */
export const BUILDS = {
  Vite: `import { build } from 'vite'; ${pluginsOf('vite')}
    await build({ plugins, logLevel: 'error' });`,
  webpack: `import webpack from 'webpack'; ${pluginsOf('webpack')}
    webpack({ mode: 'production', entry: './main.js', plugins }, (error, stats) => {
      if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
    });`,
};

export function writeApplication(folder: string): void {
  for (let index = 0; index < MODULES; index++) write(join(folder, `src/module${index}.js`), moduleOf(index));
  write(join(folder, 'main.js'), "import { views0 } from './src/module0.js'; console.log(views0);");
  write(join(folder, 'index.html'), '<!doctype html><script type="module" src="./main.js"></script>');
  for (const [tool, script] of Object.entries(BUILDS)) write(join(folder, `${tool}.mjs`), script);
  mkdirSync(join(folder, 'node_modules'));
  const packages = { vite: 'node_modules/vite', webpack: 'node_modules/webpack', 'iterator-exact': '.' };
  for (const [name, path] of Object.entries(packages)) {
    symlinkSync(resolve(path), join(folder, 'node_modules', name), 'junction');
  }
}
