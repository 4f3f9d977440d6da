/*---
esid: $esid
description: next is called on the source, with no argument.
methods: [stepping]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', [1]);
$run(source);
assert.equal(
  effects.filter(function (effect) {
    return /next\(/.test(effect);
  }),
  ['source.next()', 'source.next()']
);
