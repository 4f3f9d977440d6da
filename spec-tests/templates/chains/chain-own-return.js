/*---
esid: $esid
description: A return put on an upstream helper midway is the one that closing calls.
methods: [lazy]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');
requireMethod('map');

var source = spy('source', [1, 2]).map(identity);
var helper = $open(source);
helper.next();
source.return = noted('patched', returning({}));
forgetEffects();
helper.return();
assertEffects(['patched()']);
