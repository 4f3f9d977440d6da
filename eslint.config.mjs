import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { commandRules } from './spec-tests/runner/eslint-rules.mjs';
import { readdirSync, readFileSync } from 'node:fs';

const declared = (names) => Object.fromEntries(names.map((name) => [name, 'readonly']));

const harnessNames = readdirSync('spec-tests/harness').flatMap((file) =>
  [...readFileSync(`spec-tests/harness/${file}`, 'utf8').matchAll(/^(?:function|var) (\w+)/gm)].map(([, name]) => name),
);
const placeholders = 'name owner length key method arguments goOn open finish run start stop call item'.split(' ');

export default defineConfig(
  { ignores: ['build', 'dist', 'auto', '*.js', 'script.d.ts', '.engines', '.stryker'] },
  js.configs.recommended,
  { files: ['**/*.{mjs,cjs}'], languageOptions: { globals: { ...globals.node, Iterator: 'readonly' } } },
  { files: ['scripts/bench/measure.cjs'], languageOptions: { globals: declared(['print']) } },
  { files: ['**/*.ts'], extends: tseslint.configs.recommended },
  {
    files: ['polyfill/**/*.ts', 'spec-tests/runner/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    // An interface merges only if it repeats all the type parameters.
    files: ['polyfill/globals/*.ts', 'polyfill/pure-iterator-types.ts'],
    rules: { '@typescript-eslint/no-unused-vars': 'off', '@typescript-eslint/no-unsafe-declaration-merging': 'off' },
  },
  {
    files: ['polyfill/{operations,objects,methods}/*.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ForOfStatement, SpreadElement, ArrayPattern, TemplateLiteral',
          message: 'This syntax uses a built-in that a program can replace.',
        },
      ],
    },
  },
  commandRules,
  {
    // ES5, so that old engines parse it.
    files: ['spec-tests/{harness,cases,templates}/**/*.js'],
    languageOptions: {
      ecmaVersion: 5,
      sourceType: 'script',
      globals: {
        ...globals.builtin,
        ...declared([...harnessNames, '$262', ...placeholders.map((name) => `$${name}`)]),
      },
    },
  },
  {
    files: ['spec-tests/harness/*.js'],
    rules: { 'no-redeclare': ['error', { builtinGlobals: false }], 'no-unused-vars': ['error', { vars: 'local' }] },
  },
  {
    // Files whose `features` declare later syntax, and the harness file that only such cases include.
    files: ['cases', 'templates']
      .flatMap((folder) =>
        readdirSync(`spec-tests/${folder}`, { recursive: true })
          .map((file) => `spec-tests/${folder}/${file}`)
          .filter(
            (path) =>
              path.endsWith('.js') &&
              /^features:.*\b(class|generators|for-of|using-declarations)\b/m.test(readFileSync(path, 'utf8')),
          ),
      )
      .concat('spec-tests/harness/tampering.js'),
    languageOptions: { ecmaVersion: 'latest' },
  },
);
