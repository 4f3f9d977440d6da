import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith, run } from './project.mjs';

const fixture = (name) => readFileSync(`tests/types/${name}.ts`, 'utf8');

/** Under `nodenext`, each fixture is checked as ESM and as CommonJS in one program. */
export function checkTypes(typescript, libs) {
  const programs = libs.flatMap((lib) =>
    ['nodenext', 'bundler'].flatMap((resolution) => ['auto', 'pure'].map((name) => [name, lib, resolution])),
  );

  it.each([...programs, ['one-feature', libs[0], 'bundler'], ['no-globals', libs[0], 'bundler']])(
    'U7: %s.ts compiles with lib %s and %s',
    (name, lib, moduleResolution) => {
      const files = moduleResolution === 'nodenext' ? [`${name}.mts`, `${name}.cts`] : [`${name}.ts`];
      const module = moduleResolution === 'nodenext' ? 'nodenext' : 'esnext';
      const compilerOptions = {
        strict: true,
        skipLibCheck: false,
        noEmit: true,
        types: [],
        target: 'es2020',
        lib: [lib],
        module,
        moduleResolution,
      };
      const cwd = folderWith({
        'tsconfig.json': JSON.stringify({ compilerOptions, files }),
        'expect-type.ts': fixture('expect-type'),
        ...Object.fromEntries(files.map((file) => [file, fixture(name)])),
      });
      expect(run(process.execPath, [resolve(typescript, 'bin/tsc')], { cwd })).toEqual({
        status: 0,
        stdout: '',
        stderr: '',
      });
    },
  );
}
