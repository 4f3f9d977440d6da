/*---
esid: $esid
description: The callback is called directly, and none of its properties is read.
methods: [callback]
features: [$tag, Proxy, Reflect]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = quiet([1], IteratorPrototype);
var callback = watched('callback', returning($goOn));
var result = $call(source, callback);
$finish(result);
assertEffects(['callback apply']);
