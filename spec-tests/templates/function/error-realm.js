/*---
esid: $esid
description: A TypeError comes from the realm of the $name that was called.
methods: [all]
features: [$tag, cross-realm]
includes: [iterators.js]
---*/
requireMethod('$name');

var other = $262.createRealm().global;
assert.throws(other.TypeError, function () {
  other.$method.call(null, null);
});
