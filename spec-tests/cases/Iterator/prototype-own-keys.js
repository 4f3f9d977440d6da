/*---
esid: sec-%iterator.prototype%-object
description: >
  Iterator.prototype has the standard's properties and no other.
features: [iterator-helpers, iterator-chunking, iterator-includes, Iterator.prototype.join]
includes: [iterators.js]
---*/
requireMethod('Iterator');

var names =
  'constructor map filter take drop flatMap chunks windows reduce toArray forEach some every find includes join';
var keys = names.split(' ').concat(Symbol.iterator, Symbol.toStringTag);
if (Symbol.dispose) keys.push(Symbol.dispose);
assert.ownKeys(IteratorPrototype, keys);
