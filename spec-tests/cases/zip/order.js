/*---
esid: sec-iterator.zip
description: >
  Each input is opened as it is read. The padding follows, and is closed after one value for each input.
features: [joint-iteration]
includes: [iterators.js]
---*/
requireMethod('zip');

Iterator.zip(spy('inputs', [spy('a', [])]), { mode: 'longest', padding: spy('padding', [1, 2]) });
assertEffects([
  'get inputs[Symbol.iterator]',
  'inputs[Symbol.iterator]()',
  'get inputs.next',
  'inputs.next()',
  'get done',
  'get value',
  'get a[Symbol.iterator]',
  'a[Symbol.iterator]()',
  'get a.next',
  'inputs.next()',
  'get done',
  'get padding[Symbol.iterator]',
  'padding[Symbol.iterator]()',
  'get padding.next',
  'padding.next()',
  'get done',
  'get value',
  'get padding.return',
  'padding.return()'
]);
