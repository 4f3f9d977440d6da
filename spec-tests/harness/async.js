// Async sources and callbacks that settle when a case says so. It builds on iterators.js.
// No check here depends on a count of microtasks.

/** Where the engine has no such symbol, compiled `await using` falls back on the registered one. */
var ASYNC_DISPOSE = Symbol.asyncDispose || Symbol.for('Symbol.asyncDispose');

/** Runs the body of a case. A missing method fails it, or its TypeError could pass for an expected one. */
function asyncCase(name, body) {
  var run = async function () {
    var method = typeof AsyncIterator === 'function' && AsyncIterator;
    if (method && name !== 'AsyncIterator') {
      method = AsyncIterator[name] || AsyncIterator.prototype[name === 'asyncDispose' ? ASYNC_DISPOSE : name];
    }
    if (typeof method !== 'function') throw mismatch(name, 'a function', 'it is missing');
    await body();
  };
  run().then(
    () => $DONE(),
    (error) => $DONE(error instanceof Test262Error ? error : mismatch('', 'no error', 'got ' + show(error)))
  );
}

/** Lets all happen that needs nothing more from the case. */
var idle = async function () {
  for (var turn = 0; turn < 100; turn++) await undefined;
};

/** A promise with methods that settle it, and then wait until all is idle. */
function deferred() {
  var handle = {};
  handle.promise = new Promise((resolve, reject) => {
    handle.resolve = (value) => idle(resolve(value));
    handle.reject = (error) => idle(reject(error));
  });
  return handle;
}

/** Like `spy`, but an AsyncIterator whose methods give promises. */
function asyncSpy(name, values) {
  var iterator = spy(name, values, AsyncIterator.prototype);
  var step = iterator.onNext;
  delete iterator[Symbol.iterator];
  iterator.onNext = async () => step();
  iterator.onReturn = async () => ({});
  return iterator;
}

/** An AsyncIterator that answers each call, counted from 0, only when it is told to. */
function manual(name) {
  var iterator = Object.create(AsyncIterator.prototype);
  var pulls = [];
  var close = deferred();
  function pullAt(position) {
    if (!pulls[position]) throw mismatch(name, 'a pull at position ' + position, 'there is none');
    return pulls[position];
  }
  return Object.assign(iterator, {
    next: () => pulls[pulls.push(deferred()) - 1].promise,
    return: noted(name + '.return', returning(close.promise)),
    yields: (position, value) => pullAt(position).resolve({ done: false, value }),
    ends: (position) => pullAt(position).resolve({ done: true, value: 'left over' }),
    fails: (position, error) => pullAt(position).reject(error),
    closes: () => close.resolve({}),
    failsToClose: close.reject,
    assertPulls: (count) => assert.same(pulls.length, count, 'the pulls from ' + name)
  });
}

/** A callback whose promise for each value settles only when it is told to. */
function manualCallback() {
  var calls = new Map();
  function callWith(value) {
    if (!calls.has(value)) throw mismatch('the callback', 'a call with ' + show(value), 'there is none');
    return calls.get(value);
  }
  return Object.assign((value) => calls.set(value, deferred()).get(value).promise, {
    gives: (value, result) => callWith(value).resolve(result),
    fails: (value, error) => callWith(value).reject(error),
    assertCalls: (values) => assert.equal(Array.from(calls.keys()), values, 'the values that the callback has had')
  });
}

/** Follows a promise. Its `state` is 'pending', then the error, or 'done' or the value of an iterator result. */
function follow(promise) {
  var call = { state: 'pending' };
  promise.then(
    (result) => (call.state = Object(result) !== result ? result : result.done ? 'done' : result.value),
    (error) => (call.state = error)
  );
  return call;
}

/** Makes overlapping calls of `next`, and follows them. */
var overlap = async function (iterator, count) {
  var calls = [];
  while (count--) calls.push(follow(iterator.next()));
  await idle();
  return calls;
};

function assertStates(calls, expected) {
  assert.equal(
    calls.map((call) => call.state),
    expected,
    'the calls'
  );
}

/** `expected` is an error, or the constructor that must have made it. */
var assertRejection = async function (expected, promise, what) {
  assert.same(promise instanceof Promise, true, 'whether it gave a promise');
  var replay = await promise.then(() => identity, throwing);
  if (typeof expected === 'function') assert.throws(expected, replay, what);
  else assert.throwsSame(expected, replay, what);
};

/** The values, one call at a time. */
var drainAsync = async function (iterator) {
  var values = [];
  for (var result; !(result = await iterator.next()).done;) {
    if (values.push(result.value) > 1e5) throw mismatch('the iterator', 'an end', 'it goes on');
  }
  return values;
};
