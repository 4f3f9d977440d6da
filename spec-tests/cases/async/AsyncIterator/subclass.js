/*---
description: >
  An instance of a subclass needs only next to have every method.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('AsyncIterator', async () => {
  class Countdown extends AsyncIterator {
    async next() {
      return { done: this.left === 0, value: this.left-- };
    }
  }
  const countdown = Object.assign(new Countdown(), { left: 3 });
  assert.same(countdown[Symbol.asyncIterator](), countdown, 'its iterator');
  assert.equal(await countdown.map(String).toArray(), ['3', '2', '1']);
});
