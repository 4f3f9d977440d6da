/*---
esid: $esid
description: The callback is not called for an empty source.
methods: [callback]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = quiet([], IteratorPrototype);
var callback = noted('callback', identity);
var result = $call(source, callback);
$finish(result);
assertEffects([]);
