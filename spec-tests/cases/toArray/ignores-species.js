/*---
esid: sec-iterator.prototype.toarray
description: >
  toArray does not consult Array's species.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('toArray');

defineNoted(Array, Symbol.species, 'species', Array);
quiet([1], IteratorPrototype).toArray();
assert.same(effects.length, 0, 'the reads of the species');
