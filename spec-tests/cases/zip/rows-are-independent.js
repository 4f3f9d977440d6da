/*---
esid: sec-iterator.zip
description: Changing a row does not affect the next.
features: [joint-iteration]
includes: [iterators.js]
---*/
requireMethod('zip');

var helper = Iterator.zip([[1], [1, 2, 3]], { mode: 'longest', padding: ['pad'] });
helper.next().value.length = 0;
helper.next().value[0] = 'changed';
assert.yields(helper.next(), ['pad', 3]);
