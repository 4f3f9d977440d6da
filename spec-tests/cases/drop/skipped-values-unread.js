/*---
esid: sec-iterator.prototype.drop
description: Of a skipped result, only done is read.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('drop');

var helper = spy('source', [1, 2, 3]).drop(2);
assertEffects(['get source.next']);
helper.next();
assertEffects(['source.next()', 'get done', 'source.next()', 'get done', 'source.next()', 'get done', 'get value']);
