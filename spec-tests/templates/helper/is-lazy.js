/*---
esid: $esid
description: $name takes no step until asked, and then only the one that it needs.
methods: [lazy]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

function steps() {
  return effects.filter(function (effect) {
    return effect === 'source.next()';
  }).length;
}
var source = spy('source', [1, 2, 3]);
var helper = $open(source);
assert.same(steps(), 0, 'the steps at first');
helper.next();
assert.same(steps(), 1, 'the steps for one value');
