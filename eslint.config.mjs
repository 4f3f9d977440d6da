import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { layers } from './eslint.layers.mjs';
import { readdirSync, readFileSync } from 'node:fs';

const declared = (names) => Object.fromEntries(names.map((name) => [name, 'readonly']));

const harnessNames = readdirSync('spec-tests/harness').flatMap((file) =>
  [...readFileSync(`spec-tests/harness/${file}`, 'utf8').matchAll(/^(?:function|var) (\w+)/gm)].map(([, name]) => name),
);
const placeholders = 'name owner length key method arguments goOn enough open finish run start stop call item'.split(
  ' ',
);

export default defineConfig(
  { ignores: ['build', 'dist', 'auto', 'lowered', '*.js', '.engines', '.stryker'] },
  js.configs.recommended,
  { files: ['**/*.{mjs,cjs}'], languageOptions: { globals: { ...globals.node, Iterator: 'readonly' } } },
  { files: ['**/*.ts'], extends: tseslint.configs.recommended },
  {
    files: ['**/*.ts'],
    ignores: ['tests/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['polyfill/{operations,objects,methods,detect,install,pure}/*.ts'],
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
  {
    files: ['tests/**/*.mjs'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'CallExpression[callee.name=/^(fork|(spawn|exec|execFile)(Sync)?)$/]:not(:has(Property[key.name="timeout"]))',
          message: 'Give the process a timeout, such as TIME_LIMIT.',
        },
      ],
    },
  },
  layers,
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
  {
    files: ['spec-tests/{cases,templates}/async/**/*.js', 'spec-tests/harness/{async,doneprintHandle}.js'],
    languageOptions: { ecmaVersion: 2018, globals: declared(['$DONE', 'AsyncIterator']) },
  },
);
