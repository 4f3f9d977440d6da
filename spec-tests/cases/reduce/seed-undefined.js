/*---
esid: sec-iterator.prototype.reduce
description: An initial value of undefined is an initial value.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('reduce');

quiet(['a'], IteratorPrototype).reduce(noted('callback', identity), undefined);
assertEffects(['callback(undefined, "a", 0)']);
