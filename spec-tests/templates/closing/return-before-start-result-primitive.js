/*---
esid: sec-%iteratorhelperprototype%.return
description: On closing an unstarted helper, a result of return that is not an object is a TypeError.
methods: [lazy]
except: [concat]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = define(spy('source', [1]), 'onReturn', returning(undefined));
var helper = $open(source);
assert.throws(TypeError, function () {
  helper.return();
});
