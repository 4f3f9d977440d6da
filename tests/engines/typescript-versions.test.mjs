import { describe } from 'vitest';
import { checkHovers } from '../support/check-hovers.mjs';
import { checkTypes } from '../support/check-types.mjs';

const withEach = (libs) => libs.flatMap((lib) => ['nodenext', 'bundler'].map((resolution) => [lib, resolution]));

// TypeScript 5.6 has no lib named ES2025, and is the last that we test with the old resolution.
describe('TypeScript 5.6', () => {
  checkTypes('.engines/node_modules/typescript5', [...withEach(['es2020', 'esnext']), ['es2022', 'node10']]);
  checkHovers('.engines/node_modules/typescript5');
});
describe('TypeScript 7', () =>
  checkTypes('.engines/node_modules/typescript7', withEach(['es2020', 'es2025', 'esnext'])));
