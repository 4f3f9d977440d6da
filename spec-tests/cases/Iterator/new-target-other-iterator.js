/*---
esid: sec-iterator
description: >
  Another realm's Iterator is a valid new.target.
features: [iterator-helpers, cross-realm, Reflect.construct]
includes: [iterators.js]
---*/
requireMethod('Iterator');

var other = $262.createRealm().global;
assert.same(Object.getPrototypeOf(Reflect.construct(Iterator, [], other.Iterator)), other.Iterator.prototype);
