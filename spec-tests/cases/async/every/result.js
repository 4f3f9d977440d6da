/*---
description: >
  The result is false if any awaited verdict is falsy, and otherwise true.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('every', async () => {
  for (const [values, expected] of [
    [[], true],
    [[1, 'yes'], true],
    [[1, ''], false]
  ]) {
    assert.same(await asyncSpy('source', values).every(async (value) => value), expected, 'for ' + show(values));
  }
});
