/*---
esid: sec-iterator.prototype.windows
description: windows yields each run of neighbouring values, in either mode.
features: [iterator-chunking]
includes: [iterators.js]
---*/
requireMethod('windows');

[undefined, 'only-full', 'allow-partial'].forEach(function (mode) {
  var windows = drain(spy('source', [1, 2, 3, 4, 5, 6, 7]).windows(3, mode));
  assert.equal(
    windows,
    [
      [1, 2, 3],
      [2, 3, 4],
      [3, 4, 5],
      [4, 5, 6],
      [5, 6, 7]
    ],
    show(mode)
  );
});
