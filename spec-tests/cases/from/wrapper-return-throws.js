/*---
esid: sec-%wrapforvaliditeratorprototype%.return
description: >
  An error from reading or calling the source's return is passed on.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('from');

[defineGetter({}, 'return', throwing(firstError)), { return: throwing(firstError) }].forEach(function (source) {
  assert.throwsSame(firstError, function () {
    Iterator.from(source).return();
  });
});
