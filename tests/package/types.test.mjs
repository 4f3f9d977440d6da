import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { checkTypes } from '../support/check-types.mjs';
import { installed, project } from '../support/project.mjs';

checkTypes('node_modules/typescript', [
  ['es2020', 'nodenext'],
  ['es2025', 'bundler'],
  ['esnext', 'nodenext'],
]);

it.each(['NodeNext', 'Bundler', 'Node10'])('a lowered entry has types under %s only if it has code', (resolution) => {
  const options = { moduleResolution: ts.ModuleResolutionKind[resolution] };
  const hasTypes = (request) =>
    ts.resolveModuleName(request, join(project, 'main.ts'), options, ts.sys).resolvedModule?.extension === '.d.ts';
  const files = readdirSync(join(installed, 'dist/cjs')).filter((file) => file.endsWith('.js'));
  const withCode = files.filter((file) => existsSync(join(installed, 'dist/lowered', file)));
  expect(files).toContain('vite.js');
  expect(files.filter((file) => hasTypes(`iterator-exact/lowered/${file}`))).toEqual(withCode);
  expect(files.filter((file) => hasTypes(`iterator-exact/lowered/${file.slice(0, -'.js'.length)}`))).toEqual(withCode);
});
