/*---
esid: sec-iteratorzip
description: In longest mode an input that has ended is neither stepped nor closed again.
methods: [zip, zipKeyed]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var helper = $method([spy('a', []), spy('b', [1, 2, 3])], { mode: 'longest' });
helper.next();
forgetEffects();
helper.next();
helper.return();
assertEffects(['b.next()', 'get done', 'get value', 'get b.return', 'b.return()']);
