/*---
esid: $esid
description: The callback runs after a value is read, and before the next step.
methods: [callback]
except: [reduce]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', [7]);
var callback = noted('callback', returning($goOn));
var result = $call(source, callback);
$finish(result);
assertEffects([
  'get source.next',
  'source.next()',
  'get done',
  'get value',
  'callback(7, 0)',
  'source.next()',
  'get done'
]);
