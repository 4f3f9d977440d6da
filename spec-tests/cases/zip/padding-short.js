/*---
esid: sec-iterator.zip
description: Padding that runs out is not stepped again or closed, and the other columns get undefined.
features: [joint-iteration]
includes: [iterators.js]
---*/
requireMethod('zip');

var helper = Iterator.zip([[], [], [], [1]], { mode: 'longest', padding: spy('padding', ['pad']) });
assert.same(
  effects.filter(function (effect) {
    return effect === 'padding.next()';
  }).length,
  2,
  'the steps'
);
assertClosed([]);
assert.yields(helper.next(), ['pad', undefined, undefined, 1]);
