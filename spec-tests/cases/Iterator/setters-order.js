/*---
esid: sec-%iterator.prototype%-object
description: A setter asks for the own property and then defines it, with no other operation.
features: [iterator-helpers, Proxy, Reflect]
includes: [iterators.js]
---*/
requireMethod('Iterator');

setterOf('constructor').call(watched('receiver', {}), 1);
assertEffects(['receiver getOwnPropertyDescriptor constructor', 'receiver defineProperty constructor']);
