/*---
esid: sec-%iteratorhelperprototype%.return
description: >
  An error from closing an unstarted helper's source is passed on, and the helper is done.
methods: [lazy]
except: [concat]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', [1]);
source.onReturn = throwing(firstError);
var helper = $open(source);
assert.throwsSame(firstError, function () {
  helper.return();
});
assert.done(helper.next());
