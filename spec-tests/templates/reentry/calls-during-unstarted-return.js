/*---
esid: sec-%iteratorhelperprototype%.return
description: While return on an unstarted helper closes the source, nested calls report done.
methods: [lazy]
except: [concat]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', [1]);
var helper = $open(source);
var nested;
source.onReturn = function () {
  source.onReturn = returning({});
  nested = [
    outcomeOf(function () {
      return helper.next();
    }),
    outcomeOf(function () {
      return helper.return();
    })
  ];
  return {};
};
helper.return();
assert.equal(nested, ['done', 'done'], 'the nested next and return');
assertClosed(['source']);
