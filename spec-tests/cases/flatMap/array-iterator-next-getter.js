/*---
esid: sec-iterator.prototype.flatmap
description: A getter for next on the prototype of array iterators is run once for each array.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('flatMap');

var prototype = Object.getPrototypeOf([].keys());
var helper = quiet([[1, 2], [3]], IteratorPrototype).flatMap(identity);
defineNoted(prototype, 'next', 'next', prototype.next);
exhaust(helper);
assertEffects(['get next', 'get next']);
