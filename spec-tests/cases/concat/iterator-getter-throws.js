/*---
esid: sec-iterator.concat
description: An error from reading an iterator method is passed on at once.
features: [iterator-sequencing]
includes: [iterators.js]
---*/
requireMethod('concat');

assert.throwsSame(firstError, function () {
  Iterator.concat(spy('a', []), defineGetter({}, Symbol.iterator, throwing(firstError)));
});
assertClosed([]);
