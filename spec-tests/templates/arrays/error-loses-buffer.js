/*---
esid: $esid
description: Values that were buffered when the source threw are never yielded.
methods: [chunks, windows]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', []);
source.onNext = function () {
  source.onNext = throwing(firstError);
  return { done: false, value: 1 };
};
var helper = source.$name(2, 'allow-partial');
assert.throwsSame(firstError, function () {
  helper.next();
});
assert.done(helper.next());
