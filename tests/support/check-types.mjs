import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith, run } from './project.mjs';

const fixture = (name) => readFileSync(`tests/types/${name}.ts`, 'utf8');

/** The fixtures that are written once, for whichever class the first line brings in. */
const withClass = (line) => ({ classes: line + fixture('either-class'), zips: line + fixture('zip-rows') });

const PROGRAMS = {
  'the global class': {
    auto: fixture('auto'),
    es2025: fixture('es2025-methods'),
    ...withClass("import 'iterator-exact/auto';"),
  },
  'the pure entries': { pure: fixture('pure'), ...withClass("import { Iterator } from 'iterator-exact';") },
};

/** What an entry declares globally can only be seen in a program that imports no other. */
const LONE_PROGRAMS = {
  'one installing entry': { main: fixture('one-feature') },
  'one entry that adds what is missing': { main: fixture('one-feature').replace('/auto/', '/missing/') },
  'pure entries alone': { main: fixture('no-globals') },
  ...Object.fromEntries(
    ['install', 'loader', 'missing', 'modern-script'].map((entry) => [
      `${entry} alone`,
      {
        main: `import 'iterator-exact/${entry}'; export const rows = Iterator.zipKeyed({ a: [1].values().chunks(1) });`,
      },
    ]),
  ),
};

const RESOLUTIONS = {
  // Each file is checked as ESM and as CommonJS in one program.
  nodenext: { module: 'nodenext', extensions: ['mts', 'cts'] },
  bundler: { module: 'esnext', extensions: ['ts'] },
  node10: { module: 'commonjs', extensions: ['ts'] },
};

/** `settings` are pairs of a lib and a module resolution. Declarations are emitted, so every export must be nameable. */
export function checkTypes(typescript, settings) {
  const rows = [
    ...settings.flatMap((setting) => Object.entries(PROGRAMS).map(([name, sources]) => [name, ...setting, sources])),
    ['a disposable subclass', 'esnext', 'bundler', { main: fixture('disposable') }],
    ...Object.entries(LONE_PROGRAMS).map(([name, sources]) => [name, ...settings[0], sources]),
  ];
  it.each(rows)('programs that use %s compile with lib %s and %s', (_, lib, moduleResolution, sources) => {
    const { module, extensions } = RESOLUTIONS[moduleResolution];
    const files = Object.fromEntries(
      Object.entries(sources).flatMap(([name, source]) =>
        extensions.map((extension) => [`${name}.${extension}`, source]),
      ),
    );
    const compilerOptions = {
      ...{ strict: true, skipLibCheck: false, declaration: true, emitDeclarationOnly: true, outDir: 'out' },
      ...{ types: [], target: 'es2020', lib: [lib], module, moduleResolution },
    };
    const cwd = folderWith({
      'tsconfig.json': JSON.stringify({ compilerOptions, files: Object.keys(files) }),
      'expect-type.ts': fixture('expect-type'),
      ...files,
    });
    expect(run(process.execPath, [resolve(typescript, 'bin/tsc')], { cwd })).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });
  });
}
