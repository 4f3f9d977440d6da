/*---
esid: $esid
description: A callback that is not callable is a TypeError, and closes the receiver.
methods: [callback]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

assertRejectsAndCloses(TypeError, NOT_CALLABLE.concat(undefined, null), function (source, callback) {
  $call(source, callback);
});
