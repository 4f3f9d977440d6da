import { checkTypes } from './support/check-types.mjs';

checkTypes('node_modules/typescript', ['es2020', 'es2025', 'esnext']);
