import { describe } from 'vitest';
import { checkTypes } from '../support/check-types.mjs';

// TypeScript 5.6 has no lib named ES2025.
describe('TypeScript 5.6', () => checkTypes('.engines/node_modules/typescript5', ['es2020', 'esnext']));
describe('TypeScript 7', () => checkTypes('.engines/node_modules/typescript7', ['es2020', 'es2025', 'esnext']));
