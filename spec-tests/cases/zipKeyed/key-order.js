/*---
esid: sec-iterator.zipkeyed
description: >
  A row's keys are in the order of the inputs' own keys, symbols included.
features: [joint-iteration]
includes: [iterators.js]
---*/
requireMethod('zipKeyed');

var symbol = Symbol('key');
var inputs = define(define(define(define({}, symbol, [1]), 'b', [2]), 'a', [3]), 0, [4]);
var row = Iterator.zipKeyed(inputs).next().value;
assert.equal(Object.keys(row), ['0', 'b', 'a']);
assert.same(row[symbol], 1);
