/*---
esid: sec-%wrapforvaliditeratorprototype%.return
description: >
  A helper closes a wrapper through the wrapper's own return.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('from');
requireMethod('map');

var wrapper = Iterator.from(plainSpy('source', [1, 2]));
var helper = wrapper.map(identity);
helper.next();
wrapper.return = noted('patched', returning({}));
forgetEffects();
helper.return();
assertEffects(['patched()']);
