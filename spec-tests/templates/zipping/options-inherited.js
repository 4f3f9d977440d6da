/*---
esid: $esid
description: Options may be inherited, and may sit on a function.
methods: [zip, zipKeyed]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var options = Object.setPrototypeOf(function () {}, { mode: 'longest' });
assert.same(exhaust($method([[1], [1, 2]], options)), 2, 'the count of rows');
