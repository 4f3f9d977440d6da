/*---
esid: $esid
description: A primitive receiver is a TypeError, even if its prototype has next and return.
methods: [instance]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

[Boolean, Number, String, Symbol].forEach(function (Type) {
  defineNoted(Type.prototype, 'next', 'next', returning({ done: true }));
  defineNoted(Type.prototype, 'return', 'return', returning({}));
});
define($262.global, 'next', returning({ done: true }));
assertRejects(TypeError, PRIMITIVES, function (receiver) {
  $method.apply(receiver, $arguments);
});
assertEffects([]);
