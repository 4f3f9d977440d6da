// test262 runners load a file of this name before every case, and know a failed check by this error.

function Test262Error(message) {
  this.message = message;
}
Test262Error.prototype.name = 'Test262Error';
Test262Error.prototype.toString = function () {
  return 'Test262Error: ' + this.message;
};
