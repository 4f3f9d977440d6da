/*---
esid: sec-%iteratorhelperprototype%.next
description: >
  The helper is still running while it reads a result's value.
methods: [lazy]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', [1]);
var helper = $open(source);
var nested;
helper.next();
source.onNext = returning(
  defineGetter({ done: false }, 'value', function () {
    source.onNext = returning({ done: true });
    nested = outcomeOf(function () {
      return helper.next();
    });
  })
);
helper.next();
assert.same(nested, 'TypeError', 'the nested call');
