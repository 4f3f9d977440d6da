/*---
esid: sec-iterator.prototype.join
description: The separator is converted once, before next is read, even if the source is empty.
features: [Iterator.prototype.join]
includes: [iterators.js]
---*/
requireMethod('join');

assert.same(spy('source', []).join(convertible('convert', '-')), '');
assertEffects(['convert("string")', 'get source.next', 'source.next()', 'get done']);
