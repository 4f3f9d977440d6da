/*---
esid: sec-iterator.prototype.flatmap
description: >
  An error from opening or stepping the inner iterator closes the source but not the inner one, and wins.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('flatMap');

[
  defineGetter(spy('inner', []), Symbol.iterator, throwing(firstError)),
  define(spy('inner', []), Symbol.iterator, throwing(firstError)),
  defineGetter(spy('inner', []), 'next', throwing(firstError)),
  define(spy('inner', []), 'onNext', throwing(firstError)),
  define(spy('inner', []), 'onNext', returning(defineGetter({}, 'done', throwing(firstError)))),
  define(spy('inner', []), 'onNext', returning(defineGetter({}, 'value', throwing(firstError))))
].forEach(function (inner, index) {
  var helper = define(spy('source', [inner]), 'onReturn', throwing(laterError)).flatMap(identity);
  forgetEffects();
  assert.throwsSame(
    firstError,
    function () {
      helper.next();
    },
    'inner iterator ' + index
  );
  assertClosed(['source']);
});
