/*---
esid: $esid
description: The callback gets each value and its index, and nothing more.
methods: [callback]
except: [reduce]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = quiet(['a', 'b', 'c'], IteratorPrototype);
var callback = noted('callback', returning($goOn));
var result = $call(source, callback);
$finish(result);
assertEffects(['callback("a", 0)', 'callback("b", 1)', 'callback("c", 2)']);
