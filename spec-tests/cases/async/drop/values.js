/*---
description: >
  The limit, less its fraction, is skipped.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('drop', async () => {
  for (const [limit, expected] of [
    [0, [1, 2]],
    [-0.5, [1, 2]],
    [1.9, [2]],
    [Infinity, []]
  ]) {
    assert.equal(await drainAsync(asyncSpy('source', [1, 2]).drop(limit)), expected, 'for ' + limit);
  }
});
