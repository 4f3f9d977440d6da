/*---
description: >
  An inner iterator that comes after return is closed, before the source, and is never pulled.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('flatMap', async () => {
  const inner = manual('inner');
  const mapper = manualCallback();
  const helper = asyncSpy('source', ['a']).flatMap(mapper);
  const calls = await overlap(helper, 2);
  calls.push(follow(helper.return()));
  await mapper.gives('a', inner);
  await inner.closes();
  assertClosed(['inner', 'source']);
  assertStates(calls, ['done', 'done', 'done']);
  inner.assertPulls(0);
});
