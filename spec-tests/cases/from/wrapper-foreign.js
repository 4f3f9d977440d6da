/*---
esid: sec-%wrapforvaliditeratorprototype%-object
description: >
  The next and return of another realm's wrappers accept this realm's.
features: [iterator-helpers, cross-realm]
includes: [iterators.js]
---*/
requireMethod('from');

var foreign = $262.createRealm().global.Iterator.from({});
var wrapper = Iterator.from(plainSpy('source', [1]));
assert.yields(foreign.next.call(wrapper), 1);
foreign.return.call(wrapper);
assertClosed(['source']);
