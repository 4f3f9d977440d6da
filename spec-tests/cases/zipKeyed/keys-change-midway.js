/*---
esid: sec-iterator.zipkeyed
description: A key that an earlier getter deletes is skipped, and one that it adds is not seen.
features: [joint-iteration]
includes: [iterators.js]
---*/
requireMethod('zipKeyed');

var inputs = defineGetter({}, 'first', function () {
  delete inputs.second;
  inputs.third = [];
  return [1];
});
inputs.second = [];
assert.ownKeys(Iterator.zipKeyed(inputs).next().value, ['first']);
