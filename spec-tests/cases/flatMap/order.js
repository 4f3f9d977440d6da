/*---
esid: sec-iterator.prototype.flatmap
description: >
  Each inner iterator is opened once and read to its end, unclosed, before the source is stepped again.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('flatMap');

var helper = spy('source', [spy('inner', [1])]).flatMap(identity);
helper.next();
assertEffects([
  'get source.next',
  'source.next()',
  'get done',
  'get value',
  'get inner[Symbol.iterator]',
  'inner[Symbol.iterator]()',
  'get inner.next',
  'inner.next()',
  'get done',
  'get value'
]);
helper.next();
assertEffects(['inner.next()', 'get done', 'source.next()', 'get done']);
