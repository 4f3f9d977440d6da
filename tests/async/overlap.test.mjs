// Which sources get overlapping calls, and which get one at a time.
import { describe, expect, it, vi } from 'vitest';
import { deferred, entry, idle } from './support/entry.mjs';

const { AsyncIterator, buffered, flatMap, from, map, toArray } = entry;

async function* empty() {}
const BuiltInPrototype = Object.getPrototypeOf(Object.getPrototypeOf(empty.prototype));

const WAYS_IN = {
  'through from': from,
  'through AsyncIterator.from': AsyncIterator.from,
  'as a receiver': (source) => source,
  "from flatMap's callback": (source) => flatMap(from([source]), (inner) => inner),
};

const iterableOf = (iterator) => ({ [Symbol.asyncIterator]: () => iterator });

describe.each(Object.entries(WAYS_IN))('%s, a buffer of 3', (_, open) => {
  async function callsOf(create) {
    const next = vi.fn(() => deferred().promise);
    buffered(map(open(create(next)), String), 3, true);
    await idle();
    return next.mock.calls.length;
  }

  it.each([
    ['a bare iterator', (next) => ({ next })],
    ['a bare iterator with a return', (next) => ({ next, return: async () => ({}) })],
    ['an instance of AsyncIterator', (next) => ({ __proto__: AsyncIterator.prototype, next })],
    ['an instance that an iterable gives', (next) => iterableOf({ __proto__: AsyncIterator.prototype, next })],
    ['a helper that an iterable gives', (next) => iterableOf(map({ next }, String))],
  ])('sends overlapping calls to %s', async (_, create) => expect(await callsOf(create)).toBe(3));

  it.each([
    ['the bare iterator of an iterable', (next) => iterableOf({ next })],
    [
      'an iterator that is iterable',
      (next) => ({ next, [Symbol.asyncIterator]: BuiltInPrototype[Symbol.asyncIterator] }),
    ],
    ["an object that inherits from the engine's prototype", (next) => ({ __proto__: BuiltInPrototype, next })],
    ['a generator with another next', (next) => Object.assign(empty(), { next })],
    [
      'the iterator of an iterable that has a next too',
      (next) => ({ ...iterableOf({ next }), next: expect.unreachable }),
    ],
  ])('sends one call at a time to %s', async (_, create) => expect(await callsOf(create)).toBe(1));
});

describe('an iterable that takes turns', () => {
  /** Moves on only when it has answered, and then starts again, as a paginator may. */
  function pages(last) {
    let page = 0;
    const next = vi.fn(async () => {
      const value = page;
      await idle();
      page = (page + 1) % 4;
      return value < 3 ? { value } : last();
    });
    return { ...iterableOf({ next }), calls: next.mock.calls };
  }

  it.each(Object.entries(WAYS_IN))('%s, is not asked again after its end or its error', async (_, open) => {
    const [ending, failing] = [pages(() => ({ done: true })), pages(() => Promise.reject('broken'))];
    expect(await toArray(buffered(open(ending), 9))).toEqual([0, 1, 2]);
    await expect(toArray(buffered(open(failing), 9))).rejects.toBe('broken');
    await idle();
    expect([ending.calls.length, failing.calls.length]).toEqual([4, 4]);
  });

  it('is not asked again after its end by overlapping calls of its wrapper', async () => {
    const source = pages(() => ({ done: true }));
    const wrapper = from(source);
    const results = await Promise.all([0, 1, 2, 3, 4, 5].map(() => wrapper.next()));
    expect([results.map(({ done, value }) => done || value), source.calls.length]).toEqual([
      [0, 1, 2, true, true, true],
      4,
    ]);
  });

  it('still has its callbacks run together', async () => {
    const gate = deferred();
    const mapper = (value) => {
      if (value === 2) gate.resolve();
      return gate.promise.then(() => value);
    };
    expect(
      await AsyncIterator.from(pages(() => ({ done: true })))
        .map(mapper)
        .buffered(2)
        .toArray(),
    ).toEqual([0, 1, 2]);
  });

  it('may give the same result object each time', async () => {
    const result = { done: false, value: 0 };
    const next = async () => Object.assign(result, { done: result.value === 3, value: result.value + 1 });
    expect(await AsyncIterator.from(iterableOf({ next })).buffered(3).toArray()).toEqual([1, 2, 3]);
  });
});

it("an iterable from flatMap's callback is iterated even if it is also a promise", async () => {
  const list = Object.assign(Promise.resolve('its first page'), iterableOf(from([1, 2])));
  expect(await toArray(flatMap(from([0]), () => list))).toEqual([1, 2]);
});

it('closing a buffer over a generator waits for the one pull that is under way', async () => {
  const log = [];
  async function* count() {
    try {
      for (let value = 0; ; value++) yield idle().then(() => log.push(value));
    } finally {
      log.push('closed');
    }
  }
  await AsyncIterator.from(count()).buffered(50).find(Boolean);
  expect(log).toEqual([0, 1, 'closed']);
});

it('a wrapper of a generator goes on where a method has left it', async () => {
  const wrapper = AsyncIterator.from(
    (async function* () {
      yield* [1, 2, 3];
      throw 'broken';
    })(),
  );
  const calls = [wrapper.next(), wrapper.map(String).next(), wrapper.next()];
  expect((await Promise.all(calls)).map(({ value }) => value)).toEqual([1, '2', 3]);
  await expect(wrapper.toArray()).rejects.toBe('broken');
  expect(await wrapper.next()).toEqual({ done: true, value: undefined });
});

it.each([
  ['filter', (numbers) => numbers.filter((number) => number % 3)],
  ['flatMap', (numbers) => numbers.flatMap((number) => Array(number % 3).fill(number))],
  ['drop', (numbers) => numbers.drop(2)],
  ['buffered', (numbers) => numbers.buffered(2)],
])('after %s, callbacks get the values of an ordered source in order', async (_, apply) => {
  const numbers = [...Array(20).keys()];
  async function* generate() {
    yield* numbers;
  }
  for (const size of [1, 2, 3, 7]) {
    for (const source of [numbers, generate()]) {
      const seen = [];
      const mapped = apply(AsyncIterator.from(source)).map((number) => seen.push(number) && number);
      expect(await mapped.buffered(size).toArray()).toEqual(seen);
    }
  }
});
