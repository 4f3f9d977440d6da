/*---
description: >
  Async and sync iterables, bare iterators of either kind, and strings are all accepted.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('from', async () => {
  async function* generate() {
    yield 'a';
  }
  const bare = once('a');
  const inputs = [generate(), ['a'], once('a'), { next: async () => bare.next() }, 'a'];
  for (const input of inputs) assert.equal(await drainAsync(AsyncIterator.from(input)), ['a']);
});
