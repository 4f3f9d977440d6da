/*---
esid: sec-iterator.prototype-%symbol.dispose%
description: Disposing calls return on the receiver, with no argument, and reads nothing else.
features: [explicit-resource-management]
includes: [iterators.js]
---*/
requireMethod('dispose');

spy('source', [1])[Symbol.dispose]('argument');
assertEffects(['get source.return', 'source.return()']);
