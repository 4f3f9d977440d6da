/*---
esid: sec-%iteratorhelperprototype%.return
description: >
  The return of another realm's helpers accepts this realm's.
methods: [lazy]
features: [$tag, cross-realm]
includes: [iterators.js]
---*/
requireMethod('$name');

var other = $262.createRealm().global;
var source = spy('source', [1, 2]);
var helper = $open(source);
helper.next();
assert.done(other.Iterator.prototype.map.call({}, identity).return.call(helper));
assertClosed(['source']);
