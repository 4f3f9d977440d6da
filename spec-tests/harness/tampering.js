// Ways to change the realm for the length of one action. Each gives what the action returned, and
// fails if the action touched what was changed. All is put back before anything is checked.

function whileTampered(changes, touched, action) {
  var defineProperty = Object.defineProperty;
  var before = changes.map(function (change) {
    var descriptor = Object.getOwnPropertyDescriptor(change.holder, change.key);
    Object.setPrototypeOf(change.descriptor, null);
    return descriptor && Object.setPrototypeOf(descriptor, null);
  });
  var result, index;
  try {
    for (index = 0; index < changes.length; index++) {
      defineProperty(changes[index].holder, changes[index].key, changes[index].descriptor);
    }
    result = action();
  } catch (error) {
    if (!touched.names) throw error;
  } finally {
    for (index = 0; index < changes.length; index++) {
      if (before[index]) defineProperty(changes[index].holder, changes[index].key, before[index]);
      else delete changes[index].holder[changes[index].key];
    }
    Array.prototype.length = 0;
  }
  assert.same(touched.names, '', 'what the call used');
  return result;
}

function withBuiltinsReplaced(action) {
  var touched = { names: '' };
  var changes = [];
  function replace(holder, key) {
    var descriptor = Object.getOwnPropertyDescriptor(holder, key);
    var name = String(key) + ' ';
    if (!descriptor.configurable || typeof descriptor.value !== 'function') return;
    descriptor.value = function () {
      touched.names += name;
    };
    changes.push({ holder: holder, key: key, descriptor: descriptor });
  }
  var constructors = [Object, Function, Array, String, Number, Symbol, Map, Set, WeakMap, WeakSet];
  var prototypes = constructors.map(function (constructor) {
    return constructor.prototype;
  });
  var generatorPrototype = Object.getPrototypeOf(function* () {}).prototype;
  constructors
    .concat(prototypes, Math, Reflect, Object.getPrototypeOf([].keys()), generatorPrototype)
    .forEach(function (holder) {
      Reflect.ownKeys(holder).forEach(replace.bind(undefined, holder));
    });
  constructors.concat(TypeError, RangeError).forEach(function (constructor) {
    replace($262.global, constructor.name);
  });
  return whileTampered(changes, touched, action);
}

function withAccessors(holder, keys, action) {
  var touched = { names: '' };
  var changes = keys.map(function (key) {
    var name = String(key) + ' ';
    function touch() {
      touched.names += name;
    }
    return { holder: holder, key: key, descriptor: { get: touch, set: touch, configurable: true } };
  });
  return whileTampered(changes, touched, action);
}

var INDICES = ['0', '1', '2', '3'];

/** Descriptor fields, and names that an implementation might use for its own records. */
var LIKELY_KEYS = INDICES.concat(
  (
    'get set value writable enumerable configurable done next return throw then length mode padding ' +
    'iterator state step close method counter index inner type'
  ).split(' ')
);

function withProxyBehindArrays(action) {
  var traps = '';
  var handler = {};
  ['get', 'set', 'has', 'getOwnPropertyDescriptor', 'getPrototypeOf'].forEach(function (trap) {
    handler[trap] = function (target, key, third, fourth) {
      traps += trap + ' ';
      return Reflect[trap](target, key, third, fourth);
    };
  });
  var result;
  Object.setPrototypeOf(Array.prototype, new Proxy(Object.prototype, handler));
  try {
    result = action();
  } finally {
    Object.setPrototypeOf(Array.prototype, Object.prototype);
  }
  assert.same(traps, '', 'the traps that ran');
  return result;
}
