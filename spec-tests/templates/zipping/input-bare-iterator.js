/*---
esid: $esid
description: An input may be a bare iterator or a String object.
methods: [zip, zipKeyed]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var row = $method([once(1), Object('ab')]).next().value;
assert.equal([row[0], row[1]], [1, 'a']);
