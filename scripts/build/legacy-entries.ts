// Node before 12.17 and webpack 4 ignore the exports map, and look for real files at the root.
import { copyFileSync } from 'node:fs';
import { features } from '../../polyfill/features.js';
import { write } from './files.js';

export function writeLegacyEntries() {
  const names = features.map(({ name }) => name);
  for (const name of [...names, 'install', 'loader']) {
    write(`${name}.js`, `module.exports = require('./dist/lowered/${name}.js');\n`);
  }
  for (const name of names) write(`auto/${name}.js`, `require('../dist/lowered/auto/${name}.js');\n`);
  for (const name of ['script.js', 'modern-script.js']) copyFileSync(`dist/${name}`, name);
  write('auto/index.js', "require('../dist/lowered/auto.js');\n");
}
