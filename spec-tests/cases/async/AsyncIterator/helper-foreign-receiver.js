/*---
description: >
  The next and return of helpers reject with a TypeError on any other receiver.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('AsyncIterator', async () => {
  const helper = manual('source').take(1);
  for (const receiver of [undefined, 1, {}, Object.create(helper)]) {
    await assertRejection(TypeError, helper.next.call(receiver));
    await assertRejection(TypeError, helper.return.call(receiver));
  }
});
