/*---
esid: $esid
description: Steps taken on an upstream helper, and closing it, are seen downstream.
methods: [lazy]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');
requireMethod('map');

var source = spy('source', [1, 2, 3, 4]).map(identity);
var helper = $open(source);
helper.next();
assert.yields(source.next(), 2);
var result = helper.next();
assert.same($item(result), 3);
source.return();
assert.done(helper.next());
assertClosed(['source']);
