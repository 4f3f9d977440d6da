import { describe, expect, it, vi } from 'vitest';
import { entry } from './support/entry.mjs';

const { AsyncIterator, asyncDispose, from, map, reduce, toArray, toAsync } = entry;

async function* upTo(count) {
  for (let value = 0; value < count; value++) yield value;
}

describe('the receiver-first functions', () => {
  it.each([
    ['map', [String], ['0', '1', '2']],
    ['filter', [Boolean], [1, 2]],
    ['flatMap', [upTo], [0, 0, 1]],
    ['take', [2], [0, 1]],
    ['drop', [2], [2]],
    ['buffered', [2], [0, 1, 2]],
  ])('%s gives an async iterable', async (name, values, expected) => {
    const seen = [];
    for await (const value of entry[name](upTo(3), ...values)) seen.push(value);
    expect(seen).toEqual(expected);
  });

  it.each([
    ['reduce', [(total, value) => total + value], 3],
    ['reduce', [(total, value) => total + value, '>'], '>012'],
    ['toArray', [], [0, 1, 2]],
    ['forEach', [String], undefined],
    ['some', [Boolean], true],
    ['every', [Boolean], false],
    ['find', [Boolean], 1],
  ])('%s gives a promise', async (name, values, expected) => {
    await expect(entry[name](upTo(3), ...values)).resolves.toEqual(expected);
  });

  it('take the results of from, of each other and of the class', async () => {
    const chained = AsyncIterator.from(map(from([1, Promise.resolve(2)]), (value) => value * 2)).drop(1);
    expect(await toArray(map(chained, String))).toEqual(['4']);
  });

  it('close with asyncDispose, or with the symbol of that name', async () => {
    const source = { return: vi.fn(() => ({})) };
    await asyncDispose(source);
    await map(source, String)[Symbol.asyncDispose]();
    expect(source.return).toHaveBeenCalledTimes(2);
  });
});

it('toAsync makes an AsyncIterator that awaits the values of a sync iterator', async () => {
  const iterator = toAsync([1, Promise.resolve(2)].values());
  expect(iterator).toBeInstanceOf(AsyncIterator);
  expect(await iterator.map(String).toArray()).toEqual(['1', '2']);
});

it('a subclass that was compiled to ES5 works', async () => {
  function Once() {
    return AsyncIterator.apply(this, arguments) || this;
  }
  Object.setPrototypeOf(Once.prototype, AsyncIterator.prototype).next = async () => ({ value: 'a' });
  expect(await new Once().take(1).toArray()).toEqual(['a']);
});

it.each([
  [() => new AsyncIterator(), 'AsyncIterator: the class is abstract'],
  [() => from(1), 'AsyncIterator.from: the argument is not an iterable or an iterator'],
  [() => from({ [Symbol.asyncIterator]: 1 }), 'AsyncIterator.from: [Symbol.asyncIterator] is not a function'],
  [() => from({ [Symbol.iterator]: () => 1 }), "AsyncIterator.from: the iterable's iterator is not an object"],
  [() => toAsync(1), 'Iterator.prototype.toAsync: the receiver is not an object'],
  [() => map(1, String), 'AsyncIterator.prototype.map: the receiver is not an object'],
  [() => map({}, 1), 'AsyncIterator.prototype.map: the callback is not a function'],
  [
    () => toArray([1]),
    "AsyncIterator.prototype.toArray: the iterator's next is not a function; pass an iterable to from",
  ],
  [() => toArray({ next: async () => 1 }), 'AsyncIterator.prototype.toArray: the result of next() is not an object'],
  [
    () => map({ return: async () => 1 }, String).return(),
    'AsyncIterator.prototype.map: the result of return() is not an object',
  ],
  [
    () => entry.flatMap(upTo(1), String).next(),
    "AsyncIterator.prototype.flatMap: the callback's result is a string; wrap it as [string]",
  ],
  [
    () => entry.flatMap(upTo(1), async () => ({ data: [] })).next(),
    "AsyncIterator.prototype.flatMap: the callback's result is not an iterable; return a list without async",
  ],
  [() => entry.take({}, -1), 'AsyncIterator.prototype.take: the count must be from 0 to 2^53 - 1, or Infinity, not -1'],
  [() => entry.buffered({}, 0), 'AsyncIterator.prototype.buffered: the size must be from 1 to 2^32 - 1, not 0'],
  [
    () => reduce(upTo(0), String),
    'AsyncIterator.prototype.reduce: the iterator is empty, and there is no initial value',
  ],
  [() => from([]).next.call({}), 'next: the receiver is not an async helper'],
  [() => asyncDispose(), 'AsyncIterator.prototype[Symbol.asyncDispose]: the receiver is not an object'],
])('an error names its method and its cause: %s', async (action, message) => {
  await expect((async () => action())()).rejects.toMatchObject({ message });
});
