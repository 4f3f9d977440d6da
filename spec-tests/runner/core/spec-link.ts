import type { TestCase } from './types.js';

const PROPOSALS = new Map([
  ['sec-iterator.prototype.chunks', 'proposal-iterator-chunking'],
  ['sec-iterator.prototype.windows', 'proposal-iterator-chunking'],
  ['sec-iterator.prototype.includes', 'proposal-iterator-includes'],
  ['sec-iterator.prototype.join', 'proposal-iterator-join'],
]);

export const specLink = ({ esid }: TestCase): string =>
  /^sec-[\w%.@-]+$/.test(esid)
    ? `https://tc39.es/${PROPOSALS.get(esid) || 'ecma262'}/#${esid}`
    : 'https://tc39.es/ecma262/#sec-iterator-objects';
