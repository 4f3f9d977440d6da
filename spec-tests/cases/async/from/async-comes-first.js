/*---
description: >
  Symbol.asyncIterator is preferred, unless it is null or undefined.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('from', async () => {
  const both = (method) => ({ [Symbol.asyncIterator]: method, [Symbol.iterator]: () => once('sync') });
  assert.yields(await AsyncIterator.from(both(() => asyncSpy('source', ['async']))).next(), 'async');
  assert.yields(await AsyncIterator.from(both(null)).next(), 'sync');
});
