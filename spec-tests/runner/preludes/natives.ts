// Scripts, in ES5, that take an engine's own helpers away and that see what became of them.

import type { Prelude } from '../protocol/types.js';

export const WITHOUT_NATIVES: Prelude = {
  name: '--without-natives',
  file: '--without-natives',
  source: `(function (global) {
  function strip(prototype, kept) {
    Object.getOwnPropertyNames(prototype).concat(Object.getOwnPropertySymbols(prototype)).forEach(function (key) {
      if (kept.indexOf(key) < 0) delete prototype[key];
    });
  }
  var hasIterators = typeof Symbol === 'function' && [][Symbol.iterator];
  var shared = hasIterators && Object.getPrototypeOf(Object.getPrototypeOf([][Symbol.iterator]()));
  if (shared && shared !== Object.prototype) strip(shared, [Symbol.iterator]);
  if (global.AsyncIterator) strip(global.AsyncIterator.prototype, [Symbol.asyncIterator, Symbol.asyncDispose]);
  delete global.Iterator;
  delete global.AsyncIterator;
})(this);`,
};

/** An expression for the function that a feature is, which gives a falsy value if there is none. */
const FIND = `function (feature) {
  var parts = feature === 'AsyncIterator.toAsync' ? ['toAsync'] : feature.split('.');
  var name = parts[parts.length - 1];
  var owner = parts[0] === 'AsyncIterator'
    ? typeof AsyncIterator === 'function' && AsyncIterator
    : typeof Iterator === 'function' && Iterator;
  if (!owner || /Iterator$/.test(name)) return owner;
  var key = /dispose$/i.test(name) ? typeof Symbol === 'function' && Symbol[name] : name;
  return key && (owner[key] || (owner.prototype && owner.prototype[key]));
}`;

/** Prints `missing:NAME` for each of the features that is not defined. */
export const listMissing = (features: string[]): string =>
  `${JSON.stringify(features)}.forEach(function (name) { if (!(${FIND})(name)) print('missing:' + name); });`;

/** Having no file is what marks it as not the user's. */
const watcher = (source: string): Prelude => ({ name: 'the check of the preludes', file: '', source });

/**
 * The preludes that come before our own, with a script on each side of the user's. Those print
 * `kept:NAME` for each of the features that was there before and is unchanged.
 */
export function watching({ strip, user }: { strip: Prelude[]; user: Prelude[] }, features: string[]): Prelude[] {
  const names = JSON.stringify(features);
  const before = watcher(`$262.before = ${names}.map(${FIND});`);
  const after = watcher(`${names}.forEach(function (name, index) {
    if ($262.before[index] && $262.before[index] === (${FIND})(name)) print('kept:' + name);
  });`);
  return user.length ? [...strip, before, ...user, after] : strip;
}
