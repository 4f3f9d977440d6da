/*---
esid: sec-iterator.prototype.foreach
description: forEach goes to the end whatever the callback returns, and gives undefined.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('forEach');

var source = quiet([true, false, 1], IteratorPrototype);
assert.same(source.forEach(identity), undefined);
assert.done(source.next());
