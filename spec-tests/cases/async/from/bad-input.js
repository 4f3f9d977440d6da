/*---
description: >
  A primitive other than a string, or an iterable that gives no object, throws a TypeError.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('from', async () => {
  const iterables = [
    { [Symbol.asyncIterator]: 1 },
    { [Symbol.asyncIterator]: () => 1 },
    { [Symbol.iterator]: () => 1 }
  ];
  assertRejects(TypeError, [undefined, null, true, 1, Symbol('symbol'), ...iterables], AsyncIterator.from);
});
