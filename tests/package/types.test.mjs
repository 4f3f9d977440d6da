import { checkTypes } from '../support/check-types.mjs';

checkTypes('node_modules/typescript', [
  ['es2020', 'nodenext'],
  ['es2025', 'bundler'],
  ['esnext', 'nodenext'],
]);
