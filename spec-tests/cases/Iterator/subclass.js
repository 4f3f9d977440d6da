/*---
esid: sec-iterator
description: A subclass makes ordinary objects that have the methods.
features: [iterator-helpers, class]
includes: [iterators.js]
---*/
requireMethod('Iterator');
requireMethod('map');

class Ones extends Iterator {
  next() {
    return { done: false, value: 1 };
  }
}
var ones = new Ones('ignored');
assert.same(Object.getPrototypeOf(ones), Ones.prototype);
assert.ownKeys(ones, []);
assert.yields(ones.map(String).next(), '1');
