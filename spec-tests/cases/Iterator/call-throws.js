/*---
esid: sec-iterator
description: Calling Iterator without new is a TypeError, whatever this and the arguments are.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('Iterator');

assertRejects(TypeError, [undefined, {}, Object.create(IteratorPrototype)], function (receiver) {
  Iterator.call(receiver, {});
});
