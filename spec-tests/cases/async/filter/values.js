/*---
description: >
  A value passes when the predicate gives or promises anything truthy.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('filter', async () => {
  const verdicts = [0, 'yes', Promise.resolve(''), Promise.resolve({}), undefined, {}];
  assert.equal(await drainAsync(asyncSpy('source', [0, 1, 2, 3, 4, 5]).filter((value) => verdicts[value])), [1, 3, 5]);
});
