/*---
esid: sec-properties-of-the-iterator-constructor
description: >
  The constructor has the standard's properties and no other.
features: [iterator-helpers, iterator-sequencing, joint-iteration]
includes: [iterators.js]
---*/
requireMethod('Iterator');

assert.ownKeys(Iterator, ['length', 'name', 'prototype', 'from', 'concat', 'zip', 'zipKeyed']);
