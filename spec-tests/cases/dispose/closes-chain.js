/*---
esid: sec-iterator.prototype-%symbol.dispose%
description: Disposing of a helper closes its source.
features: [explicit-resource-management]
includes: [iterators.js]
---*/
requireMethod('dispose');
requireMethod('map');

spy('source', [1]).map(identity)[Symbol.dispose]();
assertClosed(['source']);
