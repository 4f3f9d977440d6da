/*---
esid: $esid
description: An error in an upstream helper closes the first source once, and leaves that helper done.
methods: [stepping]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');
requireMethod('map');

var source = spy('source', [1, 2]).map(throwing(firstError));
source.return = noted('upstream.return', returning({}));
assert.throwsSame(firstError, function () {
  $start(source);
});
assertClosed(['source']);
assert.done(source.next());
