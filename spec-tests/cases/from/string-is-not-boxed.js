/*---
esid: sec-iterator.from
description: >
  A string's iterator method is read and called with the primitive as this.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('from');

defineGetter(String.prototype, Symbol.iterator, function () {
  'use strict';
  note('get on ' + typeof this);
  return function () {
    note('call on ' + typeof this);
    return once(1);
  };
});
Iterator.from('text');
assertEffects(['get on string', 'call on string']);
