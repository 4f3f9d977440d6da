/*---
esid: $esid
description: An object like document.all is callable, so it is accepted as the callback.
methods: [callback]
except: [flatMap]
features: [$tag, IsHTMLDDA]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', []);
var callback = $262.IsHTMLDDA;
var result = $call(source, callback);
$finish(result);
assertClosed([]);
