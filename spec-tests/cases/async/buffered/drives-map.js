/*---
description: >
  Mappers run together, and a consumer that waits for each value gets them in order.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('buffered', async () => {
  const mapper = manualCallback();
  const values = asyncSpy('source', ['a', 'b', 'c', 'd']).map(mapper).buffered(2).toArray();
  await idle();
  mapper.assertCalls(['a', 'b', 'c']);
  for (const value of ['c', 'b', 'a', 'd']) await mapper.gives(value, value.toUpperCase());
  assert.equal(await values, ['A', 'B', 'C', 'D']);
});
