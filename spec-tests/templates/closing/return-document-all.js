/*---
esid: sec-%iteratorhelperprototype%.return
description: A return like document.all is called, not taken for undefined, so its result of null is a TypeError.
methods: [lazy]
features: [$tag, IsHTMLDDA]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = define(spy('source', [1, 2]), 'return', $262.IsHTMLDDA);
var helper = $open(source);
helper.next();
assert.throws(TypeError, function () {
  helper.return();
});
