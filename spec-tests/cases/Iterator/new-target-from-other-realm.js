/*---
esid: sec-iterator
description: If the prototype of new.target is not an object, the Iterator.prototype of its realm is used.
features: [iterator-helpers, cross-realm, Reflect.construct]
includes: [iterators.js]
---*/
requireMethod('Iterator');

var other = $262.createRealm().global;
var Target = other.Object.bind();
assert.same(Object.getPrototypeOf(Reflect.construct(Iterator, [], Target)), other.Iterator.prototype);
