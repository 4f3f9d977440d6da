/*---
esid: sec-iteratorzip
description: In strict mode, once the first input ends, each other is stepped once, and nothing is closed.
methods: [zip, zipKeyed]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var helper = $method([spy('a', [1]), spy('b', [1]), spy('c', [1])], { mode: 'strict' });
helper.next();
forgetEffects();
assert.done(helper.next());
assertEffects(['a.next()', 'get done', 'b.next()', 'get done', 'c.next()', 'get done']);
