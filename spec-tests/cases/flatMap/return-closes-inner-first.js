/*---
esid: sec-iterator.prototype.flatmap
description: return closes the inner iterator and then the source, each with no argument.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('flatMap');

var helper = spy('source', [spy('inner', [1])]).flatMap(identity);
helper.next();
forgetEffects();
assert.done(helper.return('argument'));
assertEffects(['get inner.return', 'inner.return()', 'get source.return', 'source.return()']);
