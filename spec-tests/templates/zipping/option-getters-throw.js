/*---
esid: $esid
description: An error from reading an option is passed on, before any input is touched.
methods: [zip, zipKeyed]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

['mode', 'padding'].forEach(function (key) {
  var options = defineGetter({ mode: 'longest' }, key, throwing(firstError));
  assert.throwsSame(
    firstError,
    function () {
      $method([spy('a', [])], options);
    },
    'from ' + key
  );
});
assertEffects([]);
