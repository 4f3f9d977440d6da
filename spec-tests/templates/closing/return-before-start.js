/*---
esid: sec-%iteratorhelperprototype%.return
description: return on an unstarted helper closes the source once, and never steps it.
methods: [lazy]
except: [concat]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', [1]);
var helper = $open(source);
forgetEffects();
assert.done(helper.return());
assert.done(helper.return());
assert.done(helper.next());
assertEffects(['get source.return', 'source.return()']);
