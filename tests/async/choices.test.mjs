// What the committee has left open. The suite judges anyone's implementation, so these are not in it.
import { describe, expect, it, vi } from 'vitest';
import { deferred, entry, hasSettled, idle } from './support/entry.mjs';

const { AsyncIterator } = entry;

/** An endless source of 0, 1, 2 and so on, whose close settles with `closed`. */
function counting(closed = {}) {
  let count = 0;
  const source = { next: vi.fn(async () => ({ done: false, value: count++ })), return: vi.fn(async () => closed) };
  return Object.setPrototypeOf(source, AsyncIterator.prototype);
}

describe('buffered', () => {
  it.each([
    [undefined, TypeError],
    ['4', TypeError],
    [1.5, TypeError],
    [Infinity, TypeError],
    [0, RangeError],
    [2 ** 32, RangeError],
  ])('rejects the size %s, and closes the source', (size, Type) => {
    const source = counting();
    expect(() => source.buffered(size)).toThrow(Type);
    expect(source.return).toHaveBeenCalledOnce();
  });

  it('fills at once when it is eager', async () => {
    const source = counting();
    const buffer = source.buffered(3, true);
    expect(source.next).toHaveBeenCalledTimes(3);
    expect(await buffer.next()).toEqual({ done: false, value: 0 });
    expect(source.next).toHaveBeenCalledTimes(4);
  });

  it('fills a huge buffer in steps, and stops at the end of its source', async () => {
    const next = vi.fn(async () => ({ done: true }));
    const buffer = entry.buffered({ next }, 2 ** 32 - 1, true);
    expect(next).toHaveBeenCalledTimes(1024);
    expect(await buffer.next()).toEqual({ done: true, value: undefined });
    await idle();
    expect(next).toHaveBeenCalledTimes(1025);
  });

  it('runs no callback inside a call of next, even with a value at hand', async () => {
    const mapper = vi.fn();
    const helper = counting().buffered(2, true).map(mapper);
    await idle();
    const call = helper.next();
    expect(mapper).not.toHaveBeenCalled();
    await call;
    expect(mapper).toHaveBeenCalledOnce();
  });
});

describe('closing', () => {
  it("holds back a callback's error for a close that something else began", async () => {
    const close = deferred();
    const helper = counting(close.promise).map((value) => Promise.reject(value));
    const calls = [helper.next(), helper.next()];
    expect(await Promise.all(calls.map(hasSettled))).toEqual([false, false]);
    close.resolve({});
    expect((await Promise.allSettled(calls)).map(({ reason }) => reason)).toEqual([0, 1]);
  });

  it('answers a second return at once', async () => {
    const helper = counting(deferred().promise).map(String);
    expect(await Promise.all([helper.return(), helper.return()].map(hasSettled))).toEqual([false, true]);
  });

  it('lets a loop over a buffered take end only when the source is closed', async () => {
    const close = deferred();
    const found = counting(close.promise).take(2).buffered(4).find(idle);
    const stopped = counting(close.promise)
      .take(2)
      .buffered(4)
      .some(() => idle().then(() => true));
    await idle();
    await idle();
    expect(await Promise.all([found, stopped].map(hasSettled))).toEqual([false, false]);
    close.resolve({});
    expect(await Promise.all([found, stopped])).toEqual([undefined, true]);
  });

  it('has flatMap wait for a pull from a generator, so that the inner iterator is closed first', async () => {
    const pull = deferred();
    const [onClose, inner] = [vi.fn(), counting()];
    async function* source() {
      try {
        yield pull.promise;
      } finally {
        onClose();
      }
    }
    const helper = entry.flatMap(source(), () => inner);
    helper.next();
    const closed = helper.return();
    expect(await hasSettled(closed)).toBe(false);
    pull.resolve();
    await closed;
    expect(inner.return).toHaveBeenCalledBefore(onClose);
  });

  it('reports the error of an inner iterator even if an earlier pull then reports its end', async () => {
    const pulls = [deferred(), deferred()];
    const inner = { next: vi.fn().mockReturnValueOnce(pulls[0].promise).mockReturnValueOnce(pulls[1].promise) };
    const helper = counting().flatMap(() => inner);
    const calls = Promise.allSettled([helper.next(), helper.next()]);
    await idle();
    pulls[1].reject('past the end');
    await idle();
    pulls[0].resolve({ done: true });
    expect((await calls)[0].reason).toBe('past the end');
  });

  it('ends the later calls of flatMap at once when an inner iterator fails while the next is on its way', async () => {
    const first = deferred();
    const inner = { next: vi.fn(async () => ({ done: true })).mockReturnValueOnce(first.promise) };
    const helper = counting().flatMap((value) => (value ? deferred().promise : inner));
    const calls = [helper.next(), helper.next()];
    await idle();
    first.reject('held back until the next has been closed');
    expect(await Promise.all(calls.map(hasSettled))).toEqual([false, true]);
  });

  it('ends the later calls of flatMap at once when return has to wait for the next inner iterator', async () => {
    const helper = counting().flatMap(() => deferred().promise);
    const calls = [helper.next(), helper.next(), helper.next()];
    await idle();
    helper.return();
    expect(await Promise.all(calls.map(hasSettled))).toEqual([false, true, true]);
  });

  it('drops the error of a close that a bad argument began', async () => {
    const source = counting();
    source.return.mockRejectedValue(new Error('must not be reported as unhandled'));
    expect(() => source.map()).toThrow(TypeError);
    await idle();
    expect(source.return).toHaveBeenCalledOnce();
  });
});

describe('what a source gives after its end', () => {
  /** Makes two overlapping calls, and gives what they get once `answer` has settled their pulls. */
  async function outcomesOf(open, answer) {
    const pulls = [deferred(), deferred()];
    const next = vi.fn().mockReturnValueOnce(pulls[0].promise).mockReturnValueOnce(pulls[1].promise);
    const helper = open({ next });
    const calls = Promise.all([helper.next(), helper.next()]);
    await idle();
    await answer(...pulls);
    return (await calls).map(({ done, value }) => done || value);
  }

  const asInner = (inner) => AsyncIterator.from([inner]).flatMap((value) => value);

  it.each([
    ['a source', (source) => entry.map(source, String)],
    ['an inner iterator', asInner],
  ])('the error of %s is dropped', async (_, open) => {
    async function endThenFail(first, second) {
      first.resolve({ done: true });
      await idle();
      second.reject('past the end');
    }
    expect(await outcomesOf(open, endThenFail)).toEqual([true, true]);
  });

  it('an item that flatMap has passed on stays, and the call before it ends', async () => {
    async function yieldThenEnd(first, second) {
      second.resolve({ value: 'b' });
      await idle();
      first.resolve({ done: true });
    }
    expect(await outcomesOf(asInner, yieldThenEnd)).toEqual([true, 'b']);
  });
});

describe('the wrapper of from', () => {
  it('passes on the value of the last result, which a helper does not', async () => {
    const returning = async () => ({ done: true, value: 'last' });
    expect(await AsyncIterator.from({ next: returning }).next()).toEqual({ done: true, value: 'last' });
    expect(await AsyncIterator.from({ next: returning }).drop(0).next()).toEqual({ done: true, value: undefined });
  });

  it('goes on after a rejection, and not after return', async () => {
    const next = vi.fn().mockRejectedValueOnce('first').mockResolvedValue({ value: 'second' });
    const wrapper = AsyncIterator.from({ next });
    await expect(wrapper.next()).rejects.toBe('first');
    expect((await wrapper.next()).value).toBe('second');
    await wrapper.return();
    expect((await wrapper.next()).done).toBe(true);
  });

  it('goes on after next has thrown, and still passes return on', async () => {
    const next = vi
      .fn(() => ({ value: 'second' }))
      .mockImplementationOnce(() => {
        throw 'first';
      });
    const source = { next, return: vi.fn(() => ({})) };
    const wrapper = AsyncIterator.from(source);
    await expect(wrapper.next()).rejects.toBe('first');
    expect((await wrapper.next()).value).toBe('second');
    await wrapper.return();
    expect(source.return).toHaveBeenCalledOnce();
  });

  it('passes the argument of return on, which a helper does not', async () => {
    const source = { return: vi.fn(() => ({})) };
    await AsyncIterator.from(source).return('why');
    await AsyncIterator.from(source).drop(0).return('why');
    expect(source.return.mock.calls).toEqual([['why'], []]);
  });

  it('closes a sync iterator when reading the then of a value throws', async () => {
    const value = Object.defineProperty({}, 'then', {
      get: () => {
        throw 'unreadable';
      },
    });
    const source = { next: () => ({ value }), return: vi.fn(() => ({})) };
    await expect(entry.toAsync(source).next()).rejects.toBe('unreadable');
    expect(source.return).toHaveBeenCalledOnce();
  });

  it('judges each result of a bare iterator by itself', async () => {
    const promise = Promise.resolve('inner');
    const results = [{ value: promise }, Promise.resolve({ value: promise }), { done: true }];
    const values = await AsyncIterator.from({ next: () => results.shift() }).toArray();
    expect(values).toEqual(['inner', promise]);
  });

  it('closes a sync iterator once, however many of its values reject', async () => {
    const source = { next: () => ({ value: Promise.reject() }), return: vi.fn(() => ({})) };
    const wrapper = entry.toAsync(source);
    await Promise.allSettled([wrapper.next(), wrapper.next()]);
    await wrapper.return();
    expect(source.return).toHaveBeenCalledOnce();
  });
});

describe('timing', () => {
  it('does not await a result that is not thenable', async () => {
    const order = [];
    const note = (name, result) =>
      counting()
        .map(() => result)
        .next()
        .then(() => order.push(name));
    await Promise.all([note('promise', Promise.resolve()), note('other', { then: 'not callable' })]);
    expect(order).toEqual(['other', 'promise']);
  });

  it('gives other microtasks a turn while flatMap goes through a long array', async () => {
    let hasRun = false;
    const helper = counting().flatMap(() => Array(10_000).keys());
    const position = await helper.find((value) => {
      if (value === 0) queueMicrotask(() => (hasRun = true));
      return hasRun;
    });
    expect(position).toBeLessThan(1000);
  });

  it("runs no callback inside a call of next that reaches flatMap's array", async () => {
    const mapper = vi.fn();
    const helper = counting()
      .flatMap(() => [1, 2])
      .map(mapper);
    await helper.next();
    helper.next();
    expect(mapper).toHaveBeenCalledOnce();
  });

  it('runs callbacks on the items of an array in order, however many calls overlap', async () => {
    const seen = [];
    const items = [0, 1, 2, 3, 4, 5, 6, 7];
    const odd = AsyncIterator.from([items])
      .flatMap((array) => array)
      .filter((item) => seen.push(item) && item % 2);
    expect([await odd.buffered(2).toArray(), seen]).toEqual([[1, 3, 5, 7], items]);
  });

  it('takes calls of next and return from inside a callback', async () => {
    const source = counting();
    const inside = [];
    const helper = source.filter((value) => inside.push(value ? helper.return() : helper.next()));
    expect((await helper.next()).value).toBe(0);
    expect((await inside[0]).value).toBe(1);
    expect(await inside[1]).toEqual({ done: true, value: undefined });
    expect([source.next.mock.calls.length, source.return.mock.calls.length]).toEqual([2, 1]);
  });
});
