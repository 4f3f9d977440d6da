/*---
esid: $esid
description: Each step calls next, reads done and then value. The last value is left unread.
methods: [instance]
except: [map, filter, flatMap]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', [1]);
$run(source);
assertEffects(['get source.next', 'source.next()', 'get done', 'get value', 'source.next()', 'get done']);
