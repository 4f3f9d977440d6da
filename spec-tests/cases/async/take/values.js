/*---
description: >
  At most the limit, less its fraction, is yielded.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('take', async () => {
  for (const [limit, expected] of [
    [0, []],
    [-0.5, []],
    [1.9, [1]],
    [Infinity, [1, 2]]
  ]) {
    assert.equal(await drainAsync(asyncSpy('source', [1, 2]).take(limit)), expected, 'for ' + limit);
  }
});
