/*---
esid: sec-iterator.zipkeyed
description: Keys that are inherited, not enumerable or undefined have no column.
features: [joint-iteration]
includes: [iterators.js]
---*/
requireMethod('zipKeyed');

var inputs = Object.create({ inherited: [] }, { hidden: { get: throwing(firstError) } });
inputs.absent = undefined;
inputs.kept = [1];
assert.ownKeys(Iterator.zipKeyed(inputs).next().value, ['kept']);
