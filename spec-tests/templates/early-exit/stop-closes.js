/*---
esid: $esid
description: Once it has its answer, $name closes the source and takes no further step.
methods: [some, every, find, includes]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', [1, 2]);
$stop(source);
assertEffects(['get source.next', 'source.next()', 'get done', 'get value', 'get source.return', 'source.return()']);
