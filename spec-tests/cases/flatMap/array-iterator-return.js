/*---
esid: sec-iterator.prototype.flatmap
description: >
  A return put on the prototype of array iterators is called, on an iterator that is where it should be.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('flatMap');

var rest;
Object.getPrototypeOf([].keys()).return = function () {
  rest = drain(this);
  return {};
};
var helper = spy('source', [[1, 2, 3]]).flatMap(identity);
helper.next();
helper.return();
assert.equal(rest, [2, 3]);
