/*---
esid: sec-%wrapforvaliditeratorprototype%.return
description: >
  Each call of return reads the source's and calls it with no argument, and next still works afterwards.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('from');

var wrapper = Iterator.from(plainSpy('source', [1]));
forgetEffects();
wrapper.return('argument');
wrapper.return();
wrapper.next();
assertEffects(['get source.return', 'source.return()', 'get source.return', 'source.return()', 'source.next()']);
