// Sources that record what is done to them, and small parts for building cases.

// This file must load even where there are no symbols or iterators, so that a case can say what is missing.
var OwnSymbol = typeof Symbol === 'function' ? Symbol : String;
var IteratorPrototype = [][OwnSymbol.iterator]
  ? Object.getPrototypeOf(Object.getPrototypeOf([][Symbol.iterator]()))
  : (typeof Iterator === 'function' ? Iterator : Object).prototype;
var PRIMITIVES = [undefined, null, true, 0, 1.5, '', 'text', OwnSymbol('symbol')];
var NOT_CALLABLE = [false, 0, '', 'text', OwnSymbol('symbol'), {}, []];
var firstError = new Error('the first error');
var laterError = new Error('a later error');

/** Without this, calling a missing method would pass for the TypeError that a case expects. */
function requireMethod(name) {
  var method = typeof Iterator === 'function' && OwnSymbol !== String && Iterator;
  if (method && name !== 'Iterator') {
    method =
      name === 'dispose'
        ? Symbol.dispose && IteratorPrototype[Symbol.dispose]
        : Iterator[name] || IteratorPrototype[name];
  }
  if (typeof method !== 'function') throw mismatch(name, 'a function', 'it is missing');
}

var effects = [];

function note(effect) {
  effects.push(effect);
}

/** Checks all that was noted since the last check. */
function assertEffects(expected, what) {
  assert.equal(effects.splice(0), expected, what || 'the effects');
}

function forgetEffects() {
  effects.length = 0;
}

/** Checks only the calls of `return`, given by the names of their spies. */
function assertClosed(names) {
  var closes = effects.filter(function (effect) {
    return /\.return\(/.test(effect);
  });
  assert.equal(
    closes,
    names.map(function (name) {
      return name + '.return()';
    }),
    'the calls of return'
  );
}

function define(object, key, value) {
  return Object.defineProperty(object, key, { value: value, writable: true, enumerable: true, configurable: true });
}

function defineGetter(object, key, get) {
  return Object.defineProperty(object, key, { get: get, enumerable: true, configurable: true });
}

/** A property that notes each read as 'get ' + label. */
function defineNoted(object, key, label, value) {
  return defineGetter(object, key, function () {
    note('get ' + label);
    return value;
  });
}

/** A method that notes reads and calls. Any argument, or a wrong `this`, shows in the note. */
function defineNotedMethod(object, key, label, body) {
  return defineNoted(object, key, label, function () {
    'use strict';
    note(label + '(' + Array.prototype.map.call(arguments, show) + ')' + (this === object ? '' : ' on another this'));
    return body();
  });
}

/**
 * An iterable iterator over `values` that notes all that is done to it and to its results.
 * Assigning `onNext` or `onReturn` changes what that method does once the call is noted.
 */
function spy(name, values, prototype) {
  var iterator = Object.create(prototype || IteratorPrototype);
  var index = 0;
  iterator.onNext = function () {
    var done = index >= values.length;
    return defineNoted(defineNoted({}, 'done', 'done', done), 'value', 'value', done ? 'left over' : values[index++]);
  };
  iterator.onReturn = returning({});
  defineNotedMethod(iterator, 'next', name + '.next', function () {
    return iterator.onNext();
  });
  defineNotedMethod(iterator, 'return', name + '.return', function () {
    return iterator.onReturn();
  });
  return defineNotedMethod(iterator, Symbol.iterator, name + '[Symbol.iterator]', returning(iterator));
}

/** A spy that does not inherit from Iterator.prototype. */
function plainSpy(name, values) {
  return spy(name, values, Object.prototype);
}

/** An iterable iterator that notes nothing, and whose steps use no built-in. */
function quiet(values, prototype) {
  var index = 0;
  var iterator = Object.create(prototype || null);
  iterator.next = function () {
    return index < values.length ? { done: false, value: values[index++] } : { done: true, value: undefined };
  };
  iterator.return = returning({});
  return define(iterator, Symbol.iterator, returning(iterator));
}

/** A bare iterator of one value, with no prototype and no `return`. Some engines ignore `__proto__: null`. */
var once = (function (create) {
  return function (value) {
    var steps = 0;
    var iterator = create(null);
    iterator.next = function () {
      return { done: steps++ > 0, value: value };
    };
    return iterator;
  };
})(Object.create);

/** An iterable of one value that, unlike an array, depends on no built-in. */
var listOf = (function (key) {
  return function (value) {
    var list = once(value);
    list[key] = returning(list);
    return list;
  };
})(OwnSymbol.iterator);

function identity(value) {
  return value;
}

function returning(value) {
  return function () {
    return value;
  };
}

function throwing(error) {
  return function () {
    throw error;
  };
}

/** A function that notes each call and its arguments, and then does what `body` does. */
function noted(name, body) {
  return function () {
    note(name + '(' + Array.prototype.map.call(arguments, show).join(', ') + ')');
    return body.apply(undefined, arguments);
  };
}

/** An object that notes each conversion, with its hint, and converts to `primitive`. */
function convertible(name, primitive) {
  return define({}, Symbol.toPrimitive, noted(name, returning(primitive)));
}

/** A Proxy that notes every trap, as in 'target get next'. */
function watched(name, target) {
  var handler = {};
  Object.getOwnPropertyNames(Reflect).forEach(function (trap) {
    handler[trap] = function (object, key) {
      note(name + ' ' + trap + (typeof key === 'string' || typeof key === 'symbol' ? ' ' + String(key) : ''));
      return Reflect[trap].apply(undefined, arguments);
    };
  });
  return new Proxy(target, handler);
}

/** Steps to the end without using any built-in, and gives the count of values. */
function exhaust(iterator) {
  for (var count = 0; !iterator.next().done;) {
    if (++count > 1e5) throw mismatch('the iterator', 'an end', 'it goes on');
  }
  return count;
}

function drain(iterator) {
  var values = [];
  for (var result; !(result = iterator.next()).done;) {
    if (values.push(result.value) > 1e5) throw mismatch('the iterator', 'an end', 'it goes on');
  }
  return values;
}

/** What a call did, as text: 'done', 'yielded' or the name of its error. */
function outcomeOf(action) {
  try {
    return action().done ? 'done' : 'yielded';
  } catch (error) {
    return error.name;
  }
}

/** Checks that `action` throws a `Type` for each of `values`. */
function assertRejects(Type, values, action) {
  values.forEach(function (value) {
    assert.throws(
      Type,
      function () {
        action(value);
      },
      'for ' + show(value)
    );
  });
}

/** The same, where each rejection must also close a new source, without reading its `next`. */
function assertRejectsAndCloses(Type, values, action) {
  values.forEach(function (value) {
    assertRejects(Type, [value], action.bind(undefined, spy('source', [1])));
    assertEffects(['get source.return', 'source.return()'], 'for ' + show(value));
  });
}

var ACCESSOR_KEYS = ['constructor', OwnSymbol.toStringTag];

function setterOf(key) {
  return assert.property(
    IteratorPrototype,
    key,
    Object.isFrozen(IteratorPrototype) ? 'get set' : 'get set configurable'
  ).set;
}
