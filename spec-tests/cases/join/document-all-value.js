/*---
esid: sec-iterator.prototype.join
description: An object like document.all is converted, not taken for undefined.
features: [Iterator.prototype.join, IsHTMLDDA]
includes: [iterators.js]
---*/
requireMethod('join');

var value = $262.IsHTMLDDA;
define(value, Symbol.toPrimitive, returning('converted'));
try {
  assert.same(spy('source', [value]).join(), 'converted');
} finally {
  delete value[Symbol.toPrimitive];
}
