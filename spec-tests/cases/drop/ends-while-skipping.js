/*---
esid: sec-iterator.prototype.drop
description: If the source ends while values are being skipped, it is not stepped again.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('drop');

assert.done(spy('source', []).drop(2).next());
assertEffects(['get source.next', 'source.next()', 'get done']);
