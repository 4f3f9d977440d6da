// Node before 12.17 and webpack 4 ignore the exports map, and look for real files at the root.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { write } from './files.js';

const entriesIn = (folder: string): string[] => readdirSync(folder).filter((file) => file.endsWith('.js'));

/** The text of each file, by its path. */
const rootEntries = (): [path: string, text: string][] => [
  ...entriesIn('dist/lowered')
    .filter((file) => file !== 'index.js' && file !== 'auto.js')
    .map((file): [string, string] => [file, `module.exports = require('./dist/lowered/${file}');\n`]),
  ...entriesIn('dist/lowered/auto').map((file): [string, string] => [
    `auto/${file}`,
    `require('../dist/lowered/auto/${file}');\n`,
  ]),
  ['auto/index.js', "require('../dist/lowered/auto.js');\n"],
  // Pages and servers name these by path, so they are whole copies.
  ...entriesIn('dist').map((file): [string, string] => [file, readFileSync(`dist/${file}`, 'utf8')]),
];

export function addRootEntries(): void {
  for (const [path, text] of rootEntries()) write(path, text);
}

export function removeRootEntries(): void {
  for (const [path] of rootEntries()) rmSync(path.split('/')[0], { recursive: true, force: true });
}
