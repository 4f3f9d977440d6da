/*---
esid: $esid
description: padding is read in longest mode only.
methods: [zip, zipKeyed]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

[undefined, 'shortest', 'strict'].forEach(function (mode) {
  $method([], defineNoted({ mode: mode }, 'padding', 'padding', 'not an object'));
});
assertEffects([]);
