/*---
esid: $esid
description: The callback is called with an undefined this, whatever follows it in the arguments.
methods: [callback]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var receivers = [];
var result = spy('source', [1]).$name(function () {
  'use strict';
  receivers.push(this);
  return $goOn;
}, {});
$finish(result);
assert.equal(receivers, [undefined]);
