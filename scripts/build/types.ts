// Declarations are shipped once, in dist/types, so that ESM and CommonJS users share one set of
// global types. Each entry gets a file in each format that points there.
import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { features } from './entries.js';
import { write } from './files.js';

const built = (module) => `build/types/polyfill/${module}.d.ts`;

/** Copies a declaration file, and all that it imports. */
function ship(module) {
  const target = `dist/types/${module}.d.ts`;
  if (existsSync(target)) return;
  const text = readFileSync(built(module), 'utf8');
  write(target, text);
  for (const [, path] of text.matchAll(/['"](\.[^'"]+)\.js['"]/g)) ship(posix.join(posix.dirname(module), path));
}

/** `declare` is given a function that turns a module's name into its quoted path. */
function writeEntry(name, declare) {
  const text = declare((module) => {
    ship(module);
    return `'${posix.relative(posix.dirname(`cjs/${name}`), `types/${module}.js`)}'`;
  });
  write(`dist/cjs/${name}.d.ts`, text);
  write(`dist/esm/${name}.d.mts`, text);
}

/** TypeScript's own lib declares the ES2025 methods; polyfill/globals has the later ones. */
const globalsOf = (rows) => (path) =>
  [
    '/// <reference lib="esnext.iterator" />',
    ...rows
      .filter(({ name }) => existsSync(built(`globals/${name}`)))
      .map(({ name }) => `import ${path(`globals/${name}`)};`),
    'export {};\n',
  ].join('\n');

export function writeTypes() {
  for (const name of ['index', 'install', 'loader']) {
    writeEntry(name, (path) => `export * from ${path(`entries/${name}`)};\n`);
  }
  for (const feature of features) {
    const { name } = feature;
    writeEntry(name, (path) => `export { ${name}, ${name} as default } from ${path(`methods/${name}`)};\n`);
    writeEntry(`auto/${name}`, globalsOf([feature]));
  }
  writeEntry('auto', globalsOf(features));
  for (const name of ['script', 'modern-script']) write(`dist/${name}.d.ts`, "import './cjs/auto.js';\n");
}
