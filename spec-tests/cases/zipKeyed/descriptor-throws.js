/*---
esid: sec-iterator.zipkeyed
description: An error from examining a key closes the inputs before it.
features: [joint-iteration, Proxy]
includes: [iterators.js]
---*/
requireMethod('zipKeyed');

var inputs = new Proxy(
  { a: spy('a', []), b: spy('b', []), c: [] },
  {
    getOwnPropertyDescriptor: function (target, key) {
      if (key === 'c') throw firstError;
      return Object.getOwnPropertyDescriptor(target, key);
    }
  }
);
assert.throwsSame(firstError, function () {
  Iterator.zipKeyed(inputs);
});
assertClosed(['b', 'a']);
