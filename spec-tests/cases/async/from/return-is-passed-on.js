/*---
description: >
  return on the wrapper closes the iterator, if that has a return.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('from', async () => {
  assert.same((await AsyncIterator.from(plainSpy('source', [1])).return()).done, true);
  assertClosed(['source']);
  assert.done(await AsyncIterator.from(once(1)).return());
});
