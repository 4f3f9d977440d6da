// test262 runners load a file of this name before each async case, and read the verdict from what it prints.
/* global print */

function $DONE(error) {
  print(error ? 'Test262:AsyncTestFailure:' + String(error) : 'Test262:AsyncTestComplete');
}
