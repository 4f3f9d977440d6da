// Node before 12.17 and webpack 4 ignore the exports map, and look for real files at the package's root.
import { copyFileSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';

/** Each of these is both an entry and a folder of entries. */
const INSTALLING = ['auto', 'missing'];

const filesIn = (folder: string): string[] => readdirSync(folder).filter((file) => file.endsWith('.js'));

/** Each file that only passes a built one on, and the path of that one. */
function forwarders(): [path: string, target: string][] {
  const lowered = [
    ...filesIn('dist/lowered'),
    ...INSTALLING.flatMap((name) => filesIn(`dist/lowered/${name}`).map((file) => `${name}/${file}`)),
  ];
  // The bundlers' plugins have no lowered form.
  const others = filesIn('dist/cjs').filter((file) => !lowered.includes(file));
  return [
    ...lowered.flatMap((file): [string, string][] => [
      [file, `dist/lowered/${file}`],
      [`lowered/${file}`, `dist/lowered/${file}`],
    ]),
    ...others.map((file): [string, string] => [file, `dist/cjs/${file}`]),
    ...INSTALLING.map((name): [string, string] => [`${name}/index.js`, `dist/lowered/${name}.js`]),
    ['lowered.js', 'dist/lowered/index.js'],
  ];
}

export function addRootEntries(): void {
  for (const [path, target] of forwarders()) {
    const folder = posix.dirname(path);
    const request = `${posix.relative(folder, '.') || '.'}/${target}`;
    mkdirSync(folder, { recursive: true });
    writeFileSync(path, `module.exports = require('${request}');\n`);
  }
  // Pages and servers name the scripts by path, so they are whole copies.
  for (const script of filesIn('dist')) copyFileSync(`dist/${script}`, script);
}

export function removeRootEntries(): void {
  for (const path of [...forwarders().map(([path]) => path), ...filesIn('dist')]) {
    rmSync(path.split('/')[0], { recursive: true, force: true });
  }
}
