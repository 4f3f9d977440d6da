/*---
esid: sec-iterator.zip
description: The inputs must come as an iterable. A bare iterator or an array-like is a TypeError.
features: [joint-iteration]
includes: [iterators.js]
---*/
requireMethod('zip');

assertRejects(TypeError, [{}, once([]), { length: 0 }, define({}, Symbol.iterator, returning(1))], function (inputs) {
  Iterator.zip(inputs);
});
