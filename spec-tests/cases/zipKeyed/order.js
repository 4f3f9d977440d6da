/*---
esid: sec-iterator.zipkeyed
description: Each key is examined, read and opened in turn. Padding is then read for the keys that were kept.
features: [joint-iteration, Proxy, Reflect]
includes: [iterators.js]
---*/
requireMethod('zipKeyed');

Iterator.zipKeyed(watched('inputs', { a: spy('a', []), b: undefined }), {
  mode: 'longest',
  padding: watched('padding', { c: 1 })
});
assertEffects([
  'inputs ownKeys',
  'inputs getOwnPropertyDescriptor a',
  'inputs get a',
  'get a[Symbol.iterator]',
  'a[Symbol.iterator]()',
  'get a.next',
  'inputs getOwnPropertyDescriptor b',
  'inputs get b',
  'padding get a'
]);
