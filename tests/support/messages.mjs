// What our errors say. The suite cannot check this, since it must judge any implementation.

const method = (name, cause) => `TypeError: Iterator.prototype.${name}: ${cause}`;
const CALLBACKS = ['map', 'filter', 'flatMap', 'reduce', 'forEach', 'some', 'every', 'find'];
const RANGE = 'the count must be from 0 to 2^53 - 1, or Infinity, not -1';
const STRING = 'is a string; wrap it as [string], or as Iterator.from(string) to iterate it';

/** Pairs of an expression and the error that it throws. */
export const messages = [
  ...CALLBACKS.map((name) => [`[].keys().${name}(1)`, method(name, 'the callback is not a function')]),
  ...['take', 'drop'].map((name) => [`[].keys().${name}(-1)`, `RangeError: Iterator.prototype.${name}: ${RANGE}`]),
  ['[].keys().includes(0, 0.5)', method('includes', 'the count is not an integer')],
  ['[].keys().chunks("2")', method('chunks', 'the size is not an integer')],
  ['[].keys().chunks(0)', 'RangeError: Iterator.prototype.chunks: the size must be from 1 to 2^32 - 1, not 0'],
  ['[].keys().windows(1, "all")', method('windows', 'the second argument is not "only-full" or "allow-partial"')],
  ['[].keys().reduce(Object)', method('reduce', 'the iterator is empty, and there is no initial value')],
  ['[Symbol()].values().join()', method('join', 'a symbol cannot be made a string')],
  ['Iterator.prototype.toArray.call(1)', method('toArray', 'the receiver is not an object')],
  [
    'Iterator.prototype.toArray.call({})',
    method('toArray', "the iterator's next is not a function; pass .values() or use from"),
  ],
  ['Iterator.prototype.toArray.call({ next() {} })', method('toArray', 'the result of next() is not an object')],
  [
    'Iterator.prototype.some.call({ next: () => null }, Object)',
    method('some', 'the result of next() is not an object'),
  ],
  ['Iterator.prototype.take.call({ return: 1 }, 0).next()', method('take', "the iterator's return is not a function")],
  [
    'Iterator.prototype.take.call({ return() {} }, 0).next()',
    method('take', 'the result of return() is not an object'),
  ],
  ['var helper = [1].keys().map(() => helper.next()); helper.next()', method('map', 'the helper is already running')],
  ['[1].keys().flatMap(String).next()', method('flatMap', `the callback's result ${STRING}`)],
  ['[1].keys().flatMap(Number).next()', method('flatMap', "the callback's result is not an iterable or an iterator")],
  [
    'Iterator.prototype[Symbol.dispose].call(null)',
    'TypeError: Iterator.prototype[Symbol.dispose]: the receiver is not an object',
  ],
  ['Iterator.from(1)', 'TypeError: Iterator.from: the argument is not an iterable or an iterator'],
  ['Iterator.from({ [Symbol.iterator]: 1 })', 'TypeError: Iterator.from: [Symbol.iterator] is not a function'],
  [
    'Iterator.from({ [Symbol.iterator]() {} })',
    'TypeError: Iterator.from: the result of [Symbol.iterator]() is not an object',
  ],
  ['Iterator.concat("ab")', 'TypeError: Iterator.concat: an input is not an object'],
  ['Iterator.concat({})', "TypeError: Iterator.concat: an input's [Symbol.iterator] is not a function"],
  ['Iterator.zip()', 'TypeError: Iterator.zip: the first argument is not an object'],
  ['Iterator.zip(["ab"])', `TypeError: Iterator.zip: an input ${STRING}`],
  ['Iterator.zip([], 1)', 'TypeError: Iterator.zip: options is not an object'],
  ['Iterator.zip([], { mode: "all" })', 'TypeError: Iterator.zip: mode is not "shortest", "longest" or "strict"'],
  ['Iterator.zip([], { mode: "longest", padding: 0 })', 'TypeError: Iterator.zip: padding is not an object'],
  [
    'Iterator.zip([[], [1]], { mode: "strict" }).next()',
    'TypeError: Iterator.zip: the inputs differ in length, and mode is "strict"',
  ],
  ['Iterator.zipKeyed({ a: 1 })', 'TypeError: Iterator.zipKeyed: an input is not an iterable or an iterator'],
  ['Iterator()', 'TypeError: Iterator: the class needs new'],
  ['new Iterator()', 'TypeError: Iterator: the class is abstract'],
  ['Iterator.prototype.constructor = 1', 'TypeError: set constructor: the property is read-only'],
  ['Reflect.set(Iterator.prototype, "constructor", 1, 1)', 'TypeError: set constructor: the receiver is not an object'],
  ...['next', 'return'].flatMap((key) => [
    [`[].keys().take(0).${key}.call({})`, `TypeError: ${key}: the receiver is not an iterator-exact helper`],
    [`Iterator.from({}).${key}.call({})`, `TypeError: ${key}: the receiver is not an iterator-exact wrapper`],
  ]),
];

export const errorOf = (expression) => `try { ${expression}; 'nothing was thrown' } catch (error) { String(error) }`;
