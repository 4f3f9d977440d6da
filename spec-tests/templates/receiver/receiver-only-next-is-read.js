/*---
esid: $esid
description: Of its receiver, $name reads next once and nothing else.
methods: [instance]
features: [$tag, Proxy, Reflect]
includes: [iterators.js]
---*/
requireMethod('$name');

var result = $method.apply(watched('receiver', quiet([1, 2])), $arguments);
$finish(result);
assertEffects(['receiver get next']);
