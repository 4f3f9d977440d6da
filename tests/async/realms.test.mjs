import { readFileSync } from 'node:fs';
import { createContext, runInContext } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { esbuild } from '../support/bundlers.mjs';
import { BUILDS } from './support/entry.mjs';

/** Goes down every path, and itself uses only syntax. */
async function exercise({ AsyncIterator, toAsync }) {
  const upTo = (count, value = 0) => ({
    __proto__: null,
    next: () => ({ __proto__: null, done: value >= count, value: value++ }),
    return: () => ({ __proto__: null }),
  });
  const thenable = (value) => ({ then: (resolve) => resolve(value) });
  const values = await AsyncIterator.from(upTo(9))
    .drop(1)
    .map(async (value) => value * 2)
    .buffered(2)
    .filter((value) => thenable(value > 2))
    .flatMap((value) => toAsync(upTo(value)))
    .take(6)
    .toArray();
  let text = '';
  for (let index = 0; index < values.length; index++) text += values[index];
  for await (const value of toAsync(upTo(3)).buffered(1)) if ((text += value)) break;
  try {
    await toAsync(upTo(3)).reduce(() => toAsync(upTo(1)).take(-1));
  } catch (error) {
    text += ' ' + error.name;
  }
  return text;
}

const EXPECTED = '0123010 RangeError';

/** Every object that can be reached from the global one, or through syntax. */
function allBuiltins() {
  const hidden = [[].keys(), function* () {}, async function () {}, async function* () {}];
  const found = new Set([globalThis, ...hidden.map(Object.getPrototypeOf)]);
  for (const object of found) {
    const values = Reflect.ownKeys(object).map((key) => Object.getOwnPropertyDescriptor(object, key).value);
    for (const value of [Object.getPrototypeOf(object), ...values]) if (Object(value) === value) found.add(value);
  }
  return [...found];
}

describe.each(Object.entries(BUILDS))('the %s build', (_, file) => {
  const source = file.endsWith('.mjs')
    ? esbuild(`export * from ${JSON.stringify(file)}`, { format: 'cjs' })
    : readFileSync(file, 'utf8');
  const load = `((exports) => (function (module) { ${source}; return module.exports; })({ exports }))({})`;

  const inNewRealm = (before, after, result = `(${exercise})(entry)`) =>
    runInContext(
      `const builtins = (${allBuiltins})(); ${before}; const entry = ${load}; ${after}; ${result}`,
      createContext(),
    );

  it('changes no built-in, and adds no global', () => {
    const before = `const describe = () => builtins.flatMap((object) => Reflect.ownKeys(object).flatMap((key) =>
        [key, ...Object.values(Object.getOwnPropertyDescriptor(object, key))]));
      const was = describe()`;
    const isSame = 'describe().length === was.length && describe().every((part, index) => Object.is(part, was[index]))';
    expect(inNewRealm(before, '', isSame)).toBe(true);
  });

  it('loads and works when all built-ins are frozen', async () => {
    const freeze = 'builtins.slice(1).forEach(Object.freeze)';
    expect(await inNewRealm(freeze, '')).toBe(EXPECTED);
  });

  it('uses no built-in function that is replaced after it has loaded', async () => {
    // `await` itself reads the constructor of a promise.
    const replace = `let used = '';
      const places = builtins.flatMap((object) => Reflect.ownKeys(object).map((key) => ({ object, key, name: String(key) })))
        .filter(({ object, key }) => key !== 'constructor' && typeof Object.getOwnPropertyDescriptor(object, key).value === 'function');
      const { set } = Reflect;
      for (let index = 0; index < places.length; index++) {
        set(places[index].object, places[index].key, () => { used += places[index].name; });
      }`;
    const run = `let text; (async () => { text = await (${exercise})(entry); })(); () => text + used`;
    const read = inNewRealm('', replace, run);
    await new Promise((resolve) => setImmediate(resolve));
    expect(read()).toBe(EXPECTED);
  });

  it('works when the species of Promise throws', async () => {
    const spoil = 'Object.defineProperty(Promise, Symbol.species, { get() { throw 1; } })';
    const read = inNewRealm('', spoil, `let text; (async () => { text = await (${exercise})(entry); })(); () => text`);
    await new Promise((resolve) => setImmediate(resolve));
    expect(read()).toBe(EXPECTED);
  });

  it('meets no accessor that a program has put on Object.prototype', async () => {
    const pollute = `let used = '';
      for (const key of [...'0123abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_$', 'get', 'set', 'value', 'done']) {
        const touch = () => { used += key; };
        Object.defineProperty(Object.prototype, key, { __proto__: null, get: touch, set: touch });
      }`;
    expect(await inNewRealm('', pollute, `(${exercise})(entry).then((text) => text + used)`)).toBe(EXPECTED);
  });
});
