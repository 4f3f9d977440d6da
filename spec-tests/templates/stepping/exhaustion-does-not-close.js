/*---
esid: $esid
description: A source that runs out is not closed.
methods: [stepping]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', [1, 2]);
$run(source);
assert.same(effects.indexOf('get source.return'), -1, 'where return was read');
