/*---
esid: sec-%wrapforvaliditeratorprototype%.return
description: >
  If the source's return is undefined or null, the wrapper reports done.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('from');

[undefined, null].forEach(function (absent) {
  var result = Iterator.from({ return: absent }).return('argument');
  assert.done(result, show(absent));
  assert.equal(Object.keys(result), ['value', 'done']);
});
