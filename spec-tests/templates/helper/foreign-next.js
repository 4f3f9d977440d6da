/*---
esid: sec-%iteratorhelperprototype%.next
description: >
  The next of another realm's helpers accepts this realm's.
methods: [lazy]
features: [$tag, cross-realm]
includes: [iterators.js]
---*/
requireMethod('$name');

var other = $262.createRealm().global;
var source = spy('source', [1]);
var result = other.Iterator.prototype.map.call({}, identity).next.call($open(source));
assert.same($item(result), 1);
