// Declarations are shipped once, in dist/types, so that ESM and CommonJS users share one set of
// global types. Each entry gets a file in each format that points there.
import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { features, type Feature } from '../../polyfill/features.js';
import { write } from './files.js';
import { asFunction, asGlobal, typeNames } from './signatures.js';

/** TypeScript's own lib declares these. */
const ES2025 = 'from map filter take drop flatMap reduce toArray forEach some every find'.split(' ');

/** Not a reference to the disposable lib, which also declares classes that this package lacks. */
const DISPOSE_SYMBOL = `interface SymbolConstructor { readonly dispose: unique symbol; }
interface Disposable { [Symbol.dispose](): void; }`;

const shipped = (module: string): string => `dist/types/${module}.d.ts`;

/** Copies a declaration file that tsc wrote, and all that it imports. */
function ship(module: string): void {
  if (existsSync(shipped(module))) return;
  const text = readFileSync(`build/types/polyfill/${module}.d.ts`, 'utf8');
  write(shipped(module), text);
  for (const [, path] of text.matchAll(/['"](\.[^'"]+)\.js['"]/g)) ship(posix.join(posix.dirname(module), path));
}

function writeGenerated(): void {
  const imports = `import type { ${typeNames.join(', ')} } from '../types/index.js';`;
  write(shipped('functions/index'), [imports, ...features.map(asFunction), ''].join('\n'));
  for (const feature of features.filter(({ name }) => !ES2025.includes(name))) {
    const symbol = feature.name === 'dispose' ? DISPOSE_SYMBOL : '';
    write(shipped(`globals/${feature.name}`), `${imports}\ndeclare global {\n${symbol}\n${asGlobal(feature)}\n}\n`);
  }
  // Before TypeScript 6 the ES2025 lib had only a name that has since come to mean later methods too.
  const choice = { types: 'es2025.d.ts', typesVersions: { '<6': { '*': ['esnext.d.ts'] } } };
  write('dist/types/lib/package.json', JSON.stringify(choice) + '\n');
  for (const lib of ['es2025', 'esnext'])
    write(shipped(`lib/${lib}`), `/// <reference lib="${lib}.iterator" />\nexport {};\n`);
  write(shipped('globals/es2025'), "import '../lib';\n");
}

/** Turns a module's name into its quoted path from an entry. */
type Locate = (module: string) => string;

function writeEntry(name: string, declare: (locate: Locate) => string[]): void {
  const lines = declare((module) => {
    ship(module);
    return `'${posix.relative(posix.dirname(`cjs/${name}`), `types/${module}.js`)}'`;
  });
  write(`dist/cjs/${name}.d.ts`, lines.join('\n') + '\n');
  write(`dist/esm/${name}.d.mts`, lines.join('\n') + '\n');
}

const sharedTypes = (locate: Locate): string => `export type * from ${locate('types/index')};`;

const globalsOf = (rows: readonly Feature[], locate: Locate): string[] => [
  ...['es2025', ...rows.map(({ name }) => name).filter((name) => !ES2025.includes(name))].map(
    (name) => `import ${locate(`globals/${name}`)};`,
  ),
  sharedTypes(locate),
];

export function writeTypes(): void {
  writeGenerated();
  writeEntry('index', (locate) => [
    `export * from ${locate('functions/index')};`,
    `export { Iterator } from ${locate('pure/iterator')};`,
    sharedTypes(locate),
  ]);
  for (const name of ['install', 'loader']) {
    writeEntry(name, (locate) => [...globalsOf(features, locate), `export * from ${locate(`entries/${name}`)};`]);
  }
  for (const feature of features) {
    const { name } = feature;
    writeEntry(name, (locate) => [
      `export { ${name}, ${name} as default } from ${locate('functions/index')};`,
      sharedTypes(locate),
    ]);
    writeEntry(`auto/${name}`, (locate) => globalsOf([feature], locate));
  }
  writeEntry('async', (locate) => [`export * from ${locate('entries/async')};`]);
  writeEntry('auto', (locate) => globalsOf(features, locate));
  for (const name of ['script', 'modern-script']) write(`dist/${name}.d.ts`, "export type * from './cjs/auto.js';\n");
}
