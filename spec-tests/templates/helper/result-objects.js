/*---
esid: sec-%iteratorhelperprototype%.next
description: Each result is a new, ordinary object with value and then done.
methods: [lazy]
features: [$tag, Set]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', []);
var shared = { done: false, value: 1, extra: true };
source.onNext = returning(shared);
var helper = $open(source);
var results = [helper.next(), helper.next(), helper.return(), helper.return(), helper.next(), helper.next()];
assert.same(new Set(results.concat(shared)).size, 7, 'the count of distinct objects');
results.forEach(function (result) {
  assert.same(Object.getPrototypeOf(result), Object.prototype, 'the prototype');
  assert.equal(Object.getOwnPropertyNames(result), ['value', 'done']);
  assert.property(result, 'value', 'writable enumerable configurable');
  assert.property(result, 'done', 'writable enumerable configurable');
});
