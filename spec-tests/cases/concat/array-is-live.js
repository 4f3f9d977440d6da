/*---
esid: sec-iterator.concat
description: An array is read as it is when each item is asked for.
features: [iterator-sequencing]
includes: [iterators.js]
---*/
requireMethod('concat');

var array = [1];
var helper = Iterator.concat(array);
assert.yields(helper.next(), 1);
array.push(2);
assert.equal(drain(helper), [2]);
