// Copies of engine faults, planted on a right implementation. Each names the feature that has the
// fault, words of the reason that detect() gives, and a case of the suite that shows it.
import { createContext, runInContext } from 'node:vm';
import { script, STRIP } from './project.mjs';

const TOOLS = `
var P = Iterator.prototype;
var Helper = Object.getPrototypeOf([].keys().take(0));

/** Puts a method in another's place; the body gets the original, the receiver and the arguments. */
function wrap(owner, key, body) {
  var original = owner[key];
  var method = { method(...args) { return body(original, this, args); } }.method;
  Object.defineProperties(method, { name: { value: original.name }, length: { value: original.length } });
  owner[key] = method;
}

/** The source as a faulty method sees it: the same, but for what is given. */
function view(source, changes) {
  return Object.assign({ next: source.next && source.next.bind(source), return: source.return && source.return.bind(source) }, changes);
}

function guard(source, onReturn) {
  return { get next() { var next = source.next; return next && next.bind(source); }, return: onReturn };
}

/** Makes a helper's next lie while its source closes, when the test says so. */
function lieWhileClosing(name, when, lie) {
  wrap(P, name, function (original, source, args) {
    var closing = false, started = false, returning = false;
    var helper = original.apply(guard(source, function () {
      closing = when(started, returning);
      try { return source.return ? source.return() : {}; } finally { closing = false; }
    }), args);
    helper.next = function () {
      if (closing) return lie();
      started = true;
      return Helper.next.call(helper);
    };
    helper.return = function () { returning = true; return Helper.return.call(helper); };
    return helper;
  });
}
var reportDone = () => ({ value: undefined, done: true });
`;

const fault = (title, feature, reason, file, plant) => ({
  title,
  feature,
  reason,
  file,
  plant: `;(() => {${TOOLS}${plant}})();`,
});

export const plantedFaults = [
  fault(
    'a bad argument leaves the source open',
    'some',
    'does not close',
    'some/bad-argument-closes',
    `
    wrap(P, 'some', (some, source, args) => { if (typeof args[0] !== 'function') throw new TypeError(); return some.apply(source, args); });`,
  ),
  fault(
    'a negative limit leaves the source open',
    'drop',
    'does not close',
    'drop/limit-negative',
    `
    wrap(P, 'drop', (drop, source, args) => { if (args[0] === -1) throw new RangeError(); return drop.apply(source, args); });`,
  ),
  fault(
    'an error from closing wins',
    'find',
    'gives way',
    'find/bad-argument-return-throws',
    `
    wrap(P, 'find', (find, source, args) => {
      if (typeof args[0] === 'function') return find.apply(source, args);
      source.return();
      throw new TypeError();
    });`,
  ),
  fault(
    'a huge limit is accepted',
    'take',
    '2^53',
    'take/limit-too-large',
    `
    wrap(P, 'take', (take, source, [limit]) => take.call(source, limit === 2 ** 53 ? Infinity : limit));`,
  ),
  fault(
    'a null next looks finished',
    'reduce',
    'next is null',
    'reduce/next-null',
    `
    wrap(P, 'reduce', (reduce, source, args) => reduce.apply(source.next === null ? [].keys() : source, args));`,
  ),
  fault(
    're-entry while closing reports done',
    'filter',
    'while return() closes',
    'filter/next-during-return',
    `
    lieWhileClosing('filter', (started, returning) => started && returning, reportDone);`,
  ),
  fault(
    're-entry at the limit reports done',
    'take',
    'at its limit',
    'take/reenter-at-limit',
    `
    lieWhileClosing('take', (started, returning) => !returning, reportDone);`,
  ),
  fault(
    'an unstarted helper runs while closing',
    'map',
    'unstarted',
    'map/calls-during-unstarted-return',
    `
    lieWhileClosing('map', (started) => !started, () => { throw new TypeError(); });`,
  ),
  fault(
    'a source that threw is closed',
    'toArray',
    'next threw',
    'toArray/next-throws',
    `
    wrap(P, 'toArray', (toArray, source) => { try { return toArray.call(source); } catch (error) { source.return(); throw error; } });`,
  ),
  fault(
    'a helper needs a return',
    'flatMap',
    'missing or null',
    'flatMap/return-absent',
    `
    wrap(P, 'flatMap', (flatMap, source, args) => flatMap.apply(guard(source, () => source.return()), args));`,
  ),
  fault(
    'a consumer needs a return',
    'includes',
    'missing or null',
    'includes/stop-without-return',
    `
    wrap(P, 'includes', (includes, source, args) => includes.apply(guard(source, () => source.return()), args));`,
  ),
  fault(
    'return is given an argument',
    'flatMap',
    'passes an argument',
    'flatMap/return-after-start',
    `
    wrap(P, 'flatMap', (flatMap, source, args) => flatMap.apply(guard(source, () => (source.return ? source.return(undefined) : {})), args));`,
  ),
  fault(
    'an undefined seed is ignored',
    'reduce',
    'taken for none',
    'reduce/seed-undefined',
    `
    wrap(P, 'reduce', (reduce, source, args) => reduce.apply(source, args[1] === undefined ? [args[0]] : args));`,
  ),
  fault(
    'the wrapper rejects a null return',
    'from',
    'missing or null',
    'from/wrapper-return-absent',
    `
    wrap(Iterator, 'from', (from, _, [source]) => from(source.return === null ? view(source, { return: 'not callable' }) : source));`,
  ),
  fault(
    'a plain iterator is left unwrapped',
    'from',
    'unwrapped',
    'from/wraps-iterables-iterator',
    `
    wrap(Iterator, 'from', (from, _, [source]) => (source[Symbol.iterator] ? source[Symbol.iterator]() : from(source)));`,
  ),
  fault(
    'the wrapper has a tag',
    'from',
    'tag of its own',
    'from/wrapper-prototype-own-keys',
    `
    Object.defineProperty(Object.getPrototypeOf(Iterator.from({})), Symbol.toStringTag, { value: 'Iterator' });`,
  ),
  fault(
    'skipped values are read',
    'drop',
    'reads a value',
    'drop/skipped-values-unread',
    `
    wrap(P, 'drop', (drop, source, args) => drop.apply(P.map.call(source, (value) => value), args));`,
  ),
  fault(
    'constructor is a data property',
    'Iterator',
    'accessor',
    'Iterator/constructor-accessor',
    `
    Object.defineProperty(P, 'constructor', { value: Iterator, writable: true });`,
  ),
  fault(
    'a helper prototype of its own',
    'concat',
    'one prototype',
    'concat/helper-prototype',
    `
    var other = Object.create(P, Object.getOwnPropertyDescriptors(Helper));
    wrap(Iterator, 'concat', (concat, _, args) => Object.setPrototypeOf(concat(...args), other));`,
  ),
  fault(
    'the early draft',
    'map',
    'bad argument is accepted',
    'map/callback-arguments',
    `
    wrap(P, 'map', (_, source, [mapper]) => (function* () { for (const value of { [Symbol.iterator]: () => source }) yield mapper(value); })());`,
  ),
  fault(
    "an engine's legacy function",
    'Iterator',
    'not the abstract class',
    'Iterator/prototype',
    `
    delete P.constructor;
    globalThis.Iterator = function Iterator(object) { return Object.entries(Object(object)).values(); };`,
  ),
  fault(
    'a thrown undefined is lost',
    'zip',
    'thrown undefined',
    'zip/return-first-error-wins',
    `
    wrap(Iterator, 'zip', (zip, _, [inputs, options]) => zip(inputs.map((input) => guard(input, () => {
      try { return input.return ? input.return() : {}; } catch (error) { if (error !== undefined) throw error; return {}; }
    })), options));`,
  ),
  fault(
    'skipped values are not read',
    'includes',
    'leaves one',
    'includes/skipped-values-are-read',
    `
    wrap(P, 'includes', (includes, source, [wanted, skip]) => (skip === 1 ? includes.call(P.drop.call(source, 1), wanted) : includes.call(source, wanted, skip)));`,
  ),
  fault(
    'the wrapper reads results',
    'from',
    'reads a value',
    'from/wrapper-next-call',
    `
    wrap(Iterator, 'from', (from, _, [source]) => from(view(source, { next: ((next) => () => ({ ...next() }))(view(source).next) })));`,
  ),
  fault(
    "the wrapper's next has a length",
    'from',
    'wrong length',
    'from/wrapper-methods',
    `
    Object.defineProperty(Iterator.from({}).next, 'length', { value: 1 });`,
  ),
  fault(
    'an error from return is swallowed',
    'dispose',
    'loses that error',
    'dispose/return-throws',
    `
    wrap(P, Symbol.dispose, (dispose, source) => dispose.call({ return() { try { source.return && source.return(); } catch {} } }));`,
  ),
  fault(
    'a loose method that never stops',
    'drop',
    'does not close',
    'drop/helper-prototype',
    `
    P.drop = function (count) { for (let index = 0; index < count; index++) this.next(); return this; };`,
  ),
  fault(
    'a constructible method',
    'every',
    'can be constructed',
    'every/not-a-constructor',
    `
    var every = P.every;
    P.every = function (predicate) { return every.call(this, predicate); };`,
  ),
];

/** A realm with a right implementation, and then `plant`. Gives a function that evaluates in it. */
export function realmWith(plant = '') {
  const context = createContext();
  const inRealm = (source) => runInContext(source, context, { timeout: 20_000 });
  inRealm(STRIP + script + plant);
  return inRealm;
}

/** An expression for what stands in a feature's place, to tell whether it was replaced. */
export const holderOf = (feature) =>
  feature === 'Iterator'
    ? "Object.getPrototypeOf(Object.getPrototypeOf([].keys())).__lookupGetter__('constructor')"
    : `(Iterator.${feature} || Iterator.prototype[${feature === 'dispose' ? 'Symbol.dispose' : `'${feature}'`}])`;
