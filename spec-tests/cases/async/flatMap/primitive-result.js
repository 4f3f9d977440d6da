/*---
description: >
  A primitive from the mapper, even a string, closes the source and rejects with a TypeError.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('flatMap', async () => {
  for (const value of PRIMITIVES) {
    forgetEffects();
    await assertRejection(TypeError, asyncSpy('source', [value]).flatMap(identity).next(), 'for ' + show(value));
    assertClosed(['source']);
  }
});
