/*---
esid: sec-iterator.prototype.join
description: Each value is converted to a string before the next step.
features: [Iterator.prototype.join]
includes: [iterators.js]
---*/
requireMethod('join');

assert.same(spy('source', [convertible('convert', 7)]).join(), '7');
assertEffects([
  'get source.next',
  'source.next()',
  'get done',
  'get value',
  'convert("string")',
  'source.next()',
  'get done'
]);
