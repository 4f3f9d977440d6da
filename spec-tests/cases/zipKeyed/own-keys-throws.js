/*---
esid: sec-iterator.zipkeyed
description: An error from listing the keys is passed on.
features: [joint-iteration, Proxy]
includes: [iterators.js]
---*/
requireMethod('zipKeyed');

assert.throwsSame(firstError, function () {
  Iterator.zipKeyed(new Proxy({}, { ownKeys: throwing(firstError) }));
});
