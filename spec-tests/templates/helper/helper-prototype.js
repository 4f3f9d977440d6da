/*---
esid: $esid
description: $name returns an object with the one prototype that all lazy methods share.
methods: [lazy]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');
requireMethod('map');

var source = spy('source', []);
assert.same(Object.getPrototypeOf($open(source)), Object.getPrototypeOf(source.map(identity)), 'the prototype');
