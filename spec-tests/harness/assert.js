// Checks whose messages say what was expected and what happened. `what` is an optional label.

/** Describes a value without running any code of its own. */
function show(value) {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  if (Object.is(value, -0)) return '-0';
  if (Array.isArray(value)) return '[' + Array.prototype.map.call(value, show).join(', ') + ']';
  if (value instanceof Error || value instanceof Test262Error) return value.name + ' (' + value.message + ')';
  return Object(value) === value ? 'an object' : String(value);
}

function mismatch(what, expected, happened) {
  return new Test262Error((what ? what + ': ' : '') + 'expected ' + expected + ', but ' + happened);
}

function thrownBy(action, expected, what) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw mismatch(what, expected, 'nothing was thrown');
}

var assert = {
  same: function (actual, expected, what) {
    if (Object.is(actual, expected)) return;
    var got = show(actual);
    throw mismatch(what, show(expected), 'got ' + (got === show(expected) ? 'a different one' : got));
  },

  /** Like `same`, but arrays, at any depth, are compared by their elements. */
  equal: function (actual, expected, what) {
    function matches(left, right) {
      if (!Array.isArray(left) || !Array.isArray(right)) return Object.is(left, right);
      for (var index = 0; index < right.length; index++) {
        if (!(index in left) || !matches(left[index], right[index])) return false;
      }
      return left.length === right.length;
    }
    if (!matches(actual, expected)) throw mismatch(what, show(expected), 'got ' + show(actual));
  },

  /** The error must be made by `Type` itself, so one from another realm does not do. */
  throws: function (Type, action, what) {
    var error = thrownBy(action, 'a ' + Type.name, what);
    if (Object(error) !== error || Object.getPrototypeOf(error) !== Type.prototype) {
      var foreign = Object(error) === error && error.name === Type.name;
      throw mismatch(what, 'a ' + Type.name, 'got ' + (foreign ? "another realm's" : show(error)));
    }
  },

  throwsSame: function (expected, action, what) {
    assert.same(thrownBy(action, show(expected), what), expected, what || 'the error');
  },

  yields: function (result, value, what) {
    assert.equal([result.done, result.value], [false, value], (what || 'the result') + ' as [done, value]');
  },

  done: function (result, what) {
    assert.equal([result.done, result.value], [true, undefined], (what || 'the result') + ' as [done, value]');
  },

  /** `attributes` lists those that are true, as in 'writable configurable'. Gives the descriptor. */
  property: function (object, key, attributes) {
    var descriptor = Object.getOwnPropertyDescriptor(object, key);
    if (!descriptor) throw mismatch(String(key), 'an own property', 'there is none');
    var actual = ['get', 'set', 'writable', 'enumerable', 'configurable'].filter(function (name) {
      return descriptor[name];
    });
    assert.same(actual.join(' '), attributes, 'the attributes of ' + String(key));
    return descriptor;
  },

  /** In any order. */
  ownKeys: function (object, expected) {
    var keys = Object.getOwnPropertyNames(object).concat(Object.getOwnPropertySymbols(object));
    assert.equal(keys.map(String).sort(), expected.map(String).sort(), 'the own keys');
  },

  /** A new, ordinary array of `RealmArray`, whose elements are all plain own properties. */
  freshArray: function (array, expected, RealmArray) {
    assert.equal(array, expected);
    assert.same(Object.getPrototypeOf(array), (RealmArray || Array).prototype, "the array's prototype");
    assert.same(Object.isExtensible(array), true, 'whether the array is extensible');
    assert.property(array, 'length', 'writable');
    assert.ownKeys(array, Object.keys(expected).concat('length'));
    for (var index = 0; index < expected.length; index++) {
      assert.property(array, index, 'writable enumerable configurable');
    }
  }
};
