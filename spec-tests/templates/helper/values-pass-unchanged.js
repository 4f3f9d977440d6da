/*---
esid: $esid
description: Every kind of value passes through $name as it is.
methods: [lazy]
features: [$tag, Promise]
includes: [iterators.js]
---*/
requireMethod('$name');

var values = PRIMITIVES.concat(-0, NaN, { done: true }, identity, Promise.resolve());
var source = spy('source', values);
var helper = $open(source);
values.forEach(function (value) {
  var result = helper.next();
  assert.same(result.done, false, 'done');
  assert.same($item(result), value);
});
