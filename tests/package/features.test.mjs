// Names whatever was forgotten when a row was added to the table of features.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { features } from '../../polyfill/features.ts';
import { calls } from '../support/calls.mjs';
import { NAMES } from '../support/project.mjs';

const has = (path, pattern) => new RegExp(pattern, 'm').test(readFileSync(path, 'utf8'));

const PLACES = {
  'its file in polyfill/methods': (name) => existsSync(`polyfill/methods/${name}.ts`),
  'its line in polyfill/methods/index.ts': (name) => has('polyfill/methods/index.ts', `^  ${name},`),
  'its export in polyfill/entries/index.ts': (name) => has('polyfill/entries/index.ts', `^export { ${name} }`),
  'its signature in polyfill/types/signatures.ts': (name) => has('polyfill/types/signatures.ts', `^  ${name}[<(]`),
  'its cases in spec-tests/cases': (name) => existsSync(`spec-tests/cases/${name}`),
  'its row in docs/api.md': (name) => has('docs/api.md', `^\\| \`${name}\` `),
  'its sample call in tests/support/calls.mjs': (name) => name in calls,
};

it.each(features.map(({ name }) => name))('nothing of %s is forgotten', (name) => {
  expect(Object.keys(PLACES).filter((place) => !PLACES[place](name))).toEqual([]);
});

it('each method has its row in polyfill/features.ts, in the order of the sample calls', () => {
  const names = features.map(({ name }) => name);
  expect(readdirSync('polyfill/methods').sort()).toEqual([...names, 'index'].map((name) => `${name}.ts`).sort());
  expect(NAMES).toEqual(names);
});
