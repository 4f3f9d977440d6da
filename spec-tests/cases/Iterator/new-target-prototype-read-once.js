/*---
esid: sec-iterator
description: The prototype of new.target is read once.
features: [iterator-helpers, Proxy, Reflect, Reflect.construct]
includes: [iterators.js]
---*/
requireMethod('Iterator');

Reflect.construct(
  Iterator,
  [],
  watched('target', function () {})
);
assertEffects(['target get prototype']);
