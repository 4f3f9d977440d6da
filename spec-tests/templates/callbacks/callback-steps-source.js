/*---
esid: $esid
description: The callback may step the source. The index counts only the values that $name saw.
methods: [callback]
except: [reduce]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = quiet(['a', 'b', 'c', 'd'], IteratorPrototype);
var callback = noted('callback', function () {
  source.next();
  return $goOn;
});
var result = $call(source, callback);
$finish(result);
assertEffects(['callback("a", 0)', 'callback("c", 1)']);
