/*---
description: >
  The reducer gets the awaited total, the value and its index. With no initial value, the first value is the total.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('reduce', async () => {
  const reducer = noted('reducer', async (total, value) => total + value);
  assert.same(await quiet(['a', 'b'], AsyncIterator.prototype).reduce(reducer, '>'), '>ab');
  assertEffects(['reducer(">", "a", 0)', 'reducer(">a", "b", 1)']);
  assert.same(await quiet(['a', 'b'], AsyncIterator.prototype).reduce(reducer), 'ab');
  assertEffects(['reducer("a", "b", 1)']);
});
