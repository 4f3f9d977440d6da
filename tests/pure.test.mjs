import { describe, expect, it } from 'vitest';
import { calls, callWith } from './support/calls.mjs';
import { evaluate, NAMES } from './support/project.mjs';

const SNAPSHOT = `const snapshot = () => [globalThis, Symbol, Object.prototype, Array.prototype,
  Object.getPrototypeOf([].keys()), Object.getPrototypeOf(Object.getPrototypeOf([].keys()))].flatMap((holder) =>
    Reflect.ownKeys(holder).flatMap((key) => [key, ...Object.values(Object.getOwnPropertyDescriptor(holder, key))]));
const before = (snapshot(), snapshot());
const unchanged = () => snapshot().every((item, index) => Object.is(item, before[index]));`;

describe.each([
  ['cjs', (entry) => `require('${entry}')`],
  ['mjs', (entry) => `(await import('${entry}'))`],
])('from %s', (type, load) => {
  const root = load('iterator-exact');

  it('the root exports every function, and Iterator', () => {
    expect(evaluate(`report(Object.keys(${root}))`, { type }).sort()).toEqual([...NAMES, 'Iterator'].sort());
  });

  it.each([[[]], [['--frozen-intrinsics', '--no-warnings']]])(
    'every entry works and leaves the globals alone, with flags %j',
    (flags) => {
      const rows = NAMES.map((name) => {
        const entry = load(`iterator-exact/${name}`);
        return `${name}: ((fn, ...same) => [...${callWith('fn', name)}, same.every((other) => other === fn)])(${entry}.default, ${entry}.${name}, ${root}.${name})`;
      });
      // Frozen intrinsics cannot be stripped.
      const result = evaluate(`${SNAPSHOT} report([{ ${rows} }, unchanged()])`, {
        type,
        flags,
        native: flags.length > 0,
      });
      expect(result).toEqual([Object.fromEntries(NAMES.map((name) => [name, [calls[name][1], true]])), true]);
    },
  );
});

describe('the pure Iterator', () => {
  const withClass = (code) => evaluate(`const { Iterator, reduce } = require('iterator-exact');\n${code}`);

  it('chains every lazy method on an engine with no helpers', () => {
    const code = `report([
      Iterator.from([1, 2].values()).map((n) => n + 1).filter(Boolean).flatMap((n) => [n, n]).drop(1).take(9).windows(2).chunks(2).toArray(),
      Iterator.concat([1], [2]).join(), Iterator.zip([[1], [2]]).toArray(), Iterator.zipKeyed({ a: [1] }).find(Boolean),
      typeof [].keys().map,
    ])`;
    expect(withClass(code)).toEqual([
      [
        [
          [2, 3],
          [3, 3],
        ],
      ],
      '1,2',
      [[1, 2]],
      { a: 1 },
      'undefined',
    ]);
  });

  it('is abstract and can be extended', () => {
    const code = `class Count extends Iterator { n = 0; next() { return { done: false, value: this.n++ }; } }
      const count = new Count();
      let error;
      try { new Iterator(); } catch ({ name }) { error = name; }
      report([[...count.take(2)], Iterator.from(count) === count, count.drop(0) instanceof Iterator, error]);`;
    expect(withClass(code)).toEqual([[0, 1], true, true, 'TypeError']);
  });

  it('tells an initial value of undefined from none, as the pure reduce does', () => {
    const code = `const text = (total, n) => total + '-' + n;
      report([reduce([1].values(), text), reduce([1].values(), text, undefined), Iterator.from([1]).reduce(text), Iterator.from([1]).reduce(text, undefined)]);`;
    expect(withClass(code)).toEqual([1, 'undefined-1', 1, 'undefined-1']);
  });
});

it('with only a pure function loaded, next rejects an object that is no helper', () => {
  const code = `const { next } = require('iterator-exact/map').map([].keys(), String);
    try { next.call({}); } catch (error) { report(String(error)); }`;
  expect(evaluate(code)).toBe('TypeError: next: the receiver is not an iterator-exact helper');
});
