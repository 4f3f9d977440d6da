// Node before 12.17 and webpack 4 ignore the exports map, and look for real files at the root.
import { features } from './entries.mjs';
import { write } from './files.mjs';

export function writeLegacyEntries() {
  const names = features.map(({ name }) => name);
  for (const name of [...names, 'install', 'loader']) {
    write(`${name}.js`, `module.exports = require('./dist/lowered/${name}.js');\n`);
  }
  for (const name of names) write(`auto/${name}.js`, `require('../dist/lowered/auto/${name}.js');\n`);
  write('auto/index.js', "require('../dist/lowered/auto.js');\n");
}
