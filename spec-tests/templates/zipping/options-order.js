/*---
esid: $esid
description: mode and then padding are read once each, before the inputs are opened.
methods: [zip, zipKeyed]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var options = defineNoted(defineNoted({}, 'padding', 'padding', undefined), 'mode', 'mode', 'longest');
$method([spy('a', [])], options);
assertEffects(['get mode', 'get padding', 'get a[Symbol.iterator]', 'a[Symbol.iterator]()', 'get a.next']);
