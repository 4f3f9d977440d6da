/*---
esid: $esid
description: An error from the callback wins over every way in which closing can fail.
methods: [callback]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var callback = throwing(firstError);
[throwing(laterError), returning(throwing(laterError)), returning('not callable'), returning(returning(0))].forEach(
  function (getReturn) {
    var source = defineGetter(spy('source', [1]), 'return', getReturn);
    assert.throwsSame(firstError, function () {
      var result = $call(source, callback);
      $finish(result);
    });
  }
);
