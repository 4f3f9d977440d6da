/*---
esid: sec-%wrapforvaliditeratorprototype%.next
description: >
  The wrapper calls the next that it read at first, on the source, with no argument, and reads nothing of the
  result.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('from');

var source = plainSpy('source', [1]);
var wrapper = Iterator.from(source);
define(source, 'next', throwing(firstError));
forgetEffects();
wrapper.next('argument');
assertEffects(['source.next()']);
