// Declarations are shipped once, in dist/types, so that ESM and CommonJS users share one set of
// global types. Each entry gets a file in each format that points there.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { features, type Feature } from '../../polyfill/features.js';
import { write } from './files.js';
import { es2025Globals, globalsFor, isInEs2025 } from './globals.js';
import { withHovers } from './hovers/attach.js';
import { asFunction, typeNames } from './signatures.js';

const shipped = (module: string): string => `dist/types/${module}.d.ts`;

const writeShared = (module: string, text: string): void => write(shipped(module), withHovers(module, text));

const BUNDLERS = ['vite', 'rollup', 'esbuild', 'webpack'];

/** Has tsc write a project's declarations to build/types. `npm run typecheck` does the checking. */
function emitDeclarations(project: string): void {
  const tsc = ['node_modules/typescript/bin/tsc', '-p', project, '--emitDeclarationOnly', '--noCheck'];
  execFileSync(process.execPath, tsc, { stdio: 'inherit' });
}

/** Copies a declaration file that tsc wrote, and all that it imports. */
function ship(module: string): void {
  if (existsSync(shipped(module))) return;
  const text = readFileSync(`build/types/${module}.d.ts`, 'utf8');
  writeShared(module, text);
  for (const { fileName } of ts.preProcessFile(text).importedFiles) {
    if (fileName.startsWith('.')) ship(posix.join(posix.dirname(module), fileName.slice(0, -'.js'.length)));
  }
}

function writeGenerated(): void {
  const imports = `import type { ${typeNames.join(', ')} } from '../polyfill/types/index.js';`;
  writeShared('functions/index', [imports, ...features.map(asFunction), ''].join('\n'));
  for (const feature of features.filter((row) => !isInEs2025(row))) {
    writeShared(`globals/${feature.name}`, `${imports}\n${globalsFor(feature)}`);
  }
  // Before TypeScript 6 the ES2025 lib had only a name that has since come to mean later methods too.
  const choice = { types: 'es2025.d.ts', typesVersions: { '<6': { '*': ['esnext.d.ts'] } } };
  write('dist/types/lib/package.json', JSON.stringify(choice) + '\n');
  for (const lib of ['es2025', 'esnext'])
    write(shipped(`lib/${lib}`), `/// <reference lib="${lib}.iterator" />\nexport {};\n`);
  writeShared('globals/es2025', `import '../lib';\n${es2025Globals()}`);
}

/** Turns a module's name into its quoted path from an entry. */
type Locate = (module: string) => string;

/** Each declaration lies beside its code, so that types resolve only where code does. */
function writeEntry(name: string, declare: (locate: Locate) => string[]): void {
  const lines = declare((module) => {
    ship(module);
    return `'${posix.relative(posix.dirname(`cjs/${name}`), `types/${module}.js`)}'`;
  });
  for (const path of [`cjs/${name}.d.ts`, `esm/${name}.d.mts`, `lowered/${name}.d.ts`]) {
    write(`dist/${path}`, lines.join('\n') + '\n');
  }
}

const sharedTypes = (locate: Locate): string => `export type * from ${locate('polyfill/types/index')};`;

const globalsOf = (rows: readonly Feature[], locate: Locate): string[] => [
  ...['es2025', ...rows.filter((row) => !isInEs2025(row)).map(({ name }) => name)].map(
    (name) => `import ${locate(`globals/${name}`)};`,
  ),
  sharedTypes(locate),
];

/** For `require`, the module is the function. The shared files are CommonJS, so ESM must take it from them by name. */
function writePluginEntry(name: string): void {
  ship(`plugins/entries/${name}`);
  write(
    shipped(`plugins/entries/${name}-by-name`),
    `export { default as iteratorExact } from './${name}.js';\nexport type * from './${name}.js';\n`,
  );
  const shared = `'../types/plugins/entries/${name}-by-name.js'`;
  write(
    `dist/esm/${name}.d.mts`,
    `export { iteratorExact as default } from ${shared};\nexport type * from ${shared};\n`,
  );
  write(
    `dist/cjs/${name}.d.ts`,
    `import { iteratorExact } from ${shared};
declare const entry: typeof iteratorExact & { default: typeof iteratorExact };
export = entry;\n`,
  );
}

export function writeTypes(): void {
  emitDeclarations('polyfill');
  emitDeclarations('plugins');
  BUNDLERS.forEach(writePluginEntry);
  writeGenerated();
  writeEntry('index', (locate) => [
    `export * from ${locate('functions/index')};`,
    `export { Iterator } from ${locate('polyfill/pure/iterator')};`,
    sharedTypes(locate),
  ]);
  for (const name of ['install', 'loader']) {
    writeEntry(name, (locate) => [
      ...globalsOf(features, locate),
      `export * from ${locate(`polyfill/entries/${name}`)};`,
    ]);
  }
  for (const feature of features) {
    const { name } = feature;
    writeEntry(name, (locate) => [
      `export { ${name}, ${name} as default } from ${locate('functions/index')};`,
      sharedTypes(locate),
    ]);
  }
  for (const entry of ['auto', 'missing']) {
    writeEntry(entry, (locate) => globalsOf(features, locate));
    for (const feature of features) writeEntry(`${entry}/${feature.name}`, (locate) => globalsOf([feature], locate));
  }
  writeEntry('async', (locate) => [`export * from ${locate('polyfill/entries/async')};`]);
  for (const name of ['script', 'modern-script']) write(`dist/${name}.d.ts`, "export type * from './cjs/auto.js';\n");
}
