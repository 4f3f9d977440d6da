/*---
description: >
  Iterables and iterators, async, sync or promised, are flattened by one level.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('flatMap', async () => {
  const inners = [
    [1, [2]],
    [],
    asyncSpy('inner', [3]),
    Promise.resolve([4]),
    once(5),
    [Promise.resolve(6)],
    Object('7')
  ];
  const helper = asyncSpy('source', [0, 1, 2, 3, 4, 5, 6]).flatMap((value) => inners[value]);
  assert.equal(await drainAsync(helper), [1, [2], 3, 4, 5, 6, '7']);
  assertClosed([]);
});
