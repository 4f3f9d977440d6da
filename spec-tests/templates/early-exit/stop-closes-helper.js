/*---
esid: $esid
description: On stopping early, a helper is closed through the return that it has then.
methods: [some, every, find, includes]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');
requireMethod('map');

var source = spy('source', [1]).map(identity);
source.return = noted('patched', returning({}));
$stop(source);
assertClosed([]);
assert.same(effects.pop(), 'patched()', 'the last effect');
