/*---
description: >
  The result is true if any awaited verdict is truthy, and otherwise false.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('some', async () => {
  for (const [values, expected] of [
    [[], false],
    [[0, ''], false],
    [[0, 'yes'], true]
  ]) {
    assert.same(await asyncSpy('source', values).some(async (value) => value), expected, 'for ' + show(values));
  }
});
