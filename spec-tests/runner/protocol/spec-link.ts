import type { TestCase } from './types.js';

const PROPOSALS = new Map([
  ['sec-iterator.prototype.chunks', 'proposal-iterator-chunking'],
  ['sec-iterator.prototype.windows', 'proposal-iterator-chunking'],
  ['sec-iterator.prototype.includes', 'proposal-iterator-includes'],
  ['sec-iterator.prototype.join', 'proposal-iterator-join'],
]);

export const specLink = ({ esid, tags, file }: TestCase): string => {
  // The proposal's published text is of an abandoned design, so no section of it fits.
  if (tags.indexOf('async-iterator-helpers') >= 0) return 'https://github.com/tc39/proposal-async-iterator-helpers';
  const standard = /^test\/(staging\/)?intl402\//.test(file) ? 'ecma402' : 'ecma262';
  if (/^(sec|prod)-[\w%.@-]+$/.test(esid)) return `https://tc39.es/${PROPOSALS.get(esid) || standard}/#${esid}`;
  return `https://tc39.es/${standard}/${/\/Iterator\//.test(file) ? '#sec-iterator-objects' : ''}`;
};
