/*---
esid: sec-iterator
description: An error from reading the prototype of new.target is passed on.
features: [iterator-helpers, Reflect.construct]
includes: [iterators.js]
---*/
requireMethod('Iterator');

var Target = defineGetter(function () {}.bind(), 'prototype', throwing(firstError));
assert.throwsSame(firstError, function () {
  Reflect.construct(Iterator, [], Target);
});
