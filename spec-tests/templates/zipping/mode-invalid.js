/*---
esid: $esid
description: A mode other than the three strings is a TypeError, and is not converted.
methods: [zip, zipKeyed]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var modes = [null, false, 0, '', 'Longest', Object('strict'), convertible('convert', 'strict')];
assertRejects(TypeError, modes, function (mode) {
  $method([spy('a', [])], { mode: mode });
});
assertEffects([]);
