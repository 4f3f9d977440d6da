// Loading into a realm that a program has already changed.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { API, esbuild } from '../support/bundlers.mjs';
import { installed, script, STRIP } from '../support/project.mjs';

const BUILDS = {
  auto: esbuild("import 'iterator-exact/auto';"),
  missing: esbuild("import 'iterator-exact/missing';"),
  'missing in parts': esbuild("import 'iterator-exact/missing/map'; require('iterator-exact/missing');"),
  script,
  'modern-script': readFileSync(join(installed, 'dist/modern-script.js'), 'utf8'),
  install: esbuild(
    "import { detect, install } from 'iterator-exact/install'; detect(); install(); install({ features: ['map'] });",
  ),
};

// Made before the realm is changed, and using nothing that a change could reach.
const TOOLS = `${STRIP}
  var shared = Object.getPrototypeOf(Object.getPrototypeOf([].keys()));
  var tools = (({ ownKeys }, { stringify }, global, sources) => ({
    state: () => stringify([ownKeys(shared).length, 'Iterator' in global]),
    ordinary: () => stringify([ownKeys({}.__proto__), ownKeys([].__proto__), ownKeys(ownKeys.__proto__)]),
    methods: () => sources[0].map((n) => n * 2).drop(1).chunks(3).toArray(),
    statics: () => Iterator.zipKeyed({ a: Iterator.concat(sources[1]), b: Iterator.from({ next: () => ({ value: 0 }) }) }).take(1).toArray(),
  }))(Reflect, JSON, globalThis, [[1, 2, 3].values(), [1].values()]);`;

function realmAfter(...scripts) {
  const context = createContext();
  const inRealm = (source) => runInContext(source, context);
  [TOOLS, ...scripts].forEach(inRealm);
  return inRealm;
}

const json = (value) => JSON.stringify(value);
const expectMethods = (inRealm) => expect(json(inRealm('tools.methods()'))).toBe('[[4,6]]');
const expectStatics = (inRealm) => expect(json(inRealm('tools.statics()'))).toBe('[{"a":1,"b":0}]');

const everyMethodOf = (owner, action) =>
  `for (var keys = Reflect.ownKeys(${owner}), index = 0; index < keys.length; index++) {
    if (keys[index] !== 'length') { var holder = ${owner}, key = keys[index]; ${action}; }
  }`;

describe.each(Object.entries(BUILDS))('%s', (title, build) => {
  const repairs = !title.startsWith('missing');

  it.each([
    ['keys is an old shim', 'Array.prototype.keys = function () { return Object.keys(this); }'],
    ['every array method gives an array', everyMethodOf('Array.prototype', 'holder[key] = () => []')],
    ['every array method throws', everyMethodOf('Array.prototype', 'holder[key] = () => { throw 0; }')],
    ['every array method is gone', everyMethodOf('Array.prototype', 'delete holder[key]')],
    ['every static array method is gone', everyMethodOf('Array', 'delete holder[key]')],
    ['every string method is gone', everyMethodOf('String.prototype', 'delete holder[key]')],
    [
      'bind, apply and trunc are gone',
      'delete Function.prototype.bind; delete Function.prototype.apply; delete Math.trunc;',
    ],
    [
      'isPrototypeOf and hasOwnProperty are gone',
      'delete Object.prototype.isPrototypeOf; delete Object.prototype.hasOwnProperty;',
    ],
    [
      'Object.create is an old shim',
      'Object.create = function (parent) { function F() {} F.prototype = parent; return new F(); }',
    ],
    [
      "Map, Set, Promise and Function are the program's own",
      'Map = Set = Promise = Function = function () { throw 0; }',
    ],
    [
      'the prototypes of ordinary objects are frozen',
      '[Object, Array, Function, String, WeakMap].forEach((type) => Object.freeze(Object.freeze(type).prototype))',
    ],
    ['Symbol is frozen, and may lack dispose', 'Object.freeze(Symbol)'],
    [
      'Object.prototype has descriptor fields',
      'Object.prototype.get = Object.prototype.set = Object.prototype.value = Object.prototype.writable = 1',
    ],
    [
      'Object.prototype has read-only methods of our names',
      'for (const key of ["map", "find", "call", "next", "return", "name"]) Object.defineProperty(Object.prototype, key, { value: () => ({}) })',
    ],
    [
      'Object.prototype has index setters',
      'for (const key of [0, 1, 2]) Object.defineProperty(Object.prototype, key, { set() {} })',
    ],
    [
      'the name is inherited, as from a frame, and may not be read',
      'Object.setPrototypeOf(globalThis, { get Iterator() { throw 0; } })',
    ],
    ['the global was blanked', 'globalThis.Iterator = undefined'],
    ['the iterator prototype has lost its parent', 'Object.setPrototypeOf(shared, null)'],
    ['a script has declared a stand-in for the class', 'function Iterator() {} Iterator.prototype = shared;'],
  ])('installs after %s, and changes no ordinary object', (_, before) => {
    const inRealm = realmAfter(before);
    const ordinary = inRealm('tools.ordinary()');
    inRealm(build);
    expectMethods(inRealm);
    expectStatics(inRealm);
    expect(inRealm('tools.ordinary()')).toBe(ordinary);
  });

  it.each([
    ['a declared function', ['function Iterator(list) {}']],
    ['a declared variable', ['var Iterator = 1;']],
    ['an assigned function', ['globalThis.Iterator = function (list) {};']],
    ['an assigned namespace', ['globalThis.Iterator = { from: 1 };']],
    ['a function declared over the real one', [script, 'function Iterator(list) {}']],
    ['a function assigned over the real one', [script, 'Iterator = function (list) {};']],
  ])('leaves %s named Iterator as it is, and installs the prototype methods', (_, before) => {
    const look = 'JSON.stringify(Reflect.ownKeys(Object(Iterator)))';
    const inRealm = realmAfter(...before, 'var theirs = Iterator;');
    const keys = inRealm(look);
    inRealm(build);
    expectMethods(inRealm);
    expect([inRealm('Iterator === theirs'), inRealm(look)]).toEqual([true, keys]);
    const { from, map, Iterator } = inRealm(API + 'api.detect()');
    const absent = { status: 'missing', reason: expect.stringContaining("is the program's own") };
    expect([from, Iterator, map.status, inRealm('api.install().length')]).toEqual([absent, absent, 'ok', 0]);
  });

  it.each([
    ['Object.freeze(shared)', /define constructor on a frozen .*; nothing was installed. Use the pure entries/],
    ['Object.setPrototypeOf([].keys().__proto__, Object.prototype)', /iterators share no prototype; nothing was/],
    ['Object.setPrototypeOf([].keys().__proto__, Array.prototype)', /iterators share no prototype; nothing was/],
    ['Object.setPrototypeOf([].keys().__proto__, null)', /iterators share no prototype; nothing was/],
    ...['defineProperty', 'getOwnPropertyDescriptor', 'getPrototypeOf', 'setPrototypeOf', 'isExtensible'].map((key) => [
      `delete Object.${key}`,
      `iterator-exact: ${key} is not a function`,
    ]),
    [
      'Object.defineProperty(globalThis, "Iterator", { value: undefined, configurable: true }); Object.preventExtensions(shared)',
      /nothing was installed/,
    ],
    // Only a repair touches what is there, or needs `apply` while it loads.
    ...(repairs
      ? [
          [
            'Object.defineProperty(shared, "join", { value: 1 })',
            /define join, which is not configurable; nothing was/,
          ],
          ['delete Reflect.apply', 'iterator-exact: apply is not a function'],
        ]
      : []),
    ['delete globalThis.Reflect', 'Reflect is not defined'],
  ])('refuses after %s, with the cause, and changes nothing', (before, message) => {
    const inRealm = realmAfter(before);
    const state = inRealm('tools.state() + tools.ordinary()');
    expect(() => inRealm(build)).toThrow(message);
    expect(inRealm('tools.state() + tools.ordinary()')).toBe(state);
  });
});
