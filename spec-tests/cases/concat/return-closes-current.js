/*---
esid: sec-iterator.concat
description: return closes only the input that is being read.
features: [iterator-sequencing]
includes: [iterators.js]
---*/
requireMethod('concat');

var helper = Iterator.concat(spy('a', []), spy('b', [1]), spy('c', [1]));
helper.next();
forgetEffects();
helper.return();
assertEffects(['get b.return', 'b.return()']);
