/*---
esid: sec-%wrapforvaliditeratorprototype%.next
description: A wrapper has no running state, so the source may call it.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('from');

var source = plainSpy('source', []);
var wrapper = Iterator.from(source);
source.onNext = function () {
  source.onNext = returning('inner');
  return wrapper.next();
};
assert.same(wrapper.next(), 'inner');
