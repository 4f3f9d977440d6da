/*---
esid: sec-iterator.from
description: from reads the iterator method, then next, and then walks the prototype chain.
features: [iterator-helpers, Proxy, Reflect]
includes: [iterators.js]
---*/
requireMethod('from');

Iterator.from(watched('source', once(1)));
assertEffects(['source get Symbol(Symbol.iterator)', 'source get next', 'source getPrototypeOf']);
