/*---
esid: sec-iterator.prototype-%symbol.dispose%
description: A using declaration closes an iterator at the end of its block.
features: [explicit-resource-management, using-declarations]
includes: [iterators.js]
---*/
requireMethod('dispose');

{
  using source = spy('source', [1]);
  source.next();
  assertClosed([]);
}
assertClosed(['source']);
