/*---
esid: sec-iterator.zip
description: With no inputs, the padding is opened and closed, but not stepped.
features: [joint-iteration]
includes: [iterators.js]
---*/
requireMethod('zip');

Iterator.zip([], { mode: 'longest', padding: spy('padding', [1]) });
assertEffects([
  'get padding[Symbol.iterator]',
  'padding[Symbol.iterator]()',
  'get padding.next',
  'get padding.return',
  'padding.return()'
]);
