/*---
esid: sec-iterator.concat
description: All iterator methods are read at once, and each is called only when its turn comes.
features: [iterator-sequencing]
includes: [iterators.js]
---*/
requireMethod('concat');

var helper = Iterator.concat(spy('a', [1]), spy('b', []));
assertEffects(['get a[Symbol.iterator]', 'get b[Symbol.iterator]']);
helper.next();
assertEffects(['a[Symbol.iterator]()', 'get a.next', 'a.next()', 'get done', 'get value']);
helper.next();
assertEffects(['a.next()', 'get done', 'b[Symbol.iterator]()', 'get b.next', 'b.next()', 'get done']);
