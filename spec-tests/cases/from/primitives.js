/*---
esid: sec-iterator.from
description: A primitive other than a string is a TypeError, even if its prototype is iterable.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('from');

Number.prototype[Symbol.iterator] = returning(once(1));
assertRejects(TypeError, [undefined, null, true, 1, Symbol()], function (value) {
  Iterator.from(value);
});
