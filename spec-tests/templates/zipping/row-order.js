/*---
esid: sec-iteratorzip
description: For each row, the inputs are stepped in order, and each value is read before the next step.
methods: [zip, zipKeyed]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var helper = $method([spy('a', [1]), spy('b', [2])]);
forgetEffects();
helper.next();
assertEffects(['a.next()', 'get done', 'get value', 'b.next()', 'get done', 'get value']);
