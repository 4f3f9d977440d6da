import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { apiOf } from '../property/api.mjs';
import { compareWithModel } from '../property/compare.mjs';
import { model } from '../property/model.mjs';
import { installed, STRIP } from '../support/project.mjs';

const load = (path) => createRequire(import.meta.url)(join(installed, path));

function installedBy(path) {
  (0, eval)(STRIP);
  load(path);
  return apiOf(Iterator);
}

it.each([
  ['default', () => installedBy('dist/cjs/auto.js')],
  ['lowered', () => installedBy('dist/lowered/auto.js')],
  ['missing', () => installedBy('dist/cjs/missing.js')],
  ['pure', () => load('dist/cjs/index.js')],
  ['pure class', () => apiOf(load('dist/cjs/index.js').Iterator)],
])('the %s build has the effects of the model', { timeout: 0 }, (_, getApi) => {
  expect(() => compareWithModel(getApi())).not.toThrow();
});

it('the comparison notices a read that should not happen', () => {
  const drop = (receiver, limit) =>
    model.drop(
      model.map(receiver, (value) => value),
      limit,
    );
  expect(() => compareWithModel({ ...model, drop })).toThrow(/Property failed/);
});
