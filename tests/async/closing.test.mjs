// What a close does to the pulls that wait, whatever the source does with them.
import { describe, expect, it, vi } from 'vitest';
import { deferred, entry, hasSettled, idle } from './support/entry.mjs';

const { AsyncIterator, from } = entry;

const DONE = { done: true, value: undefined };

const REACTIONS = {
  ends: (pull) => pull.resolve(DONE),
  rejects: (pull) => pull.reject('aborted'),
  'never answers': () => {},
};

const FORMS = {
  'an iterable': (iterator) => ({ [Symbol.asyncIterator]: () => iterator }),
  'a bare iterator': (iterator) => iterator,
  'a generator with another return': (iterator) => Object.assign((async function* () {})(), iterator),
  'an instance': (iterator) => Object.setPrototypeOf(iterator, AsyncIterator.prototype),
};

/** Answers a pull only when the test does. Its close first does `react` to each pull, and settles with `closed`. */
function manual(form, react, closed = {}) {
  const pulls = [];
  const next = () => pulls[pulls.push(deferred()) - 1].promise;
  const close = vi.fn(async () => {
    pulls.forEach(react);
    return closed;
  });
  return { pulls, close, source: AsyncIterator.from(FORMS[form]({ next, return: close })) };
}

const CHAINS = {
  from: (source) => source,
  map: (source) => source.map(String),
  filter: (source) => source.filter(Boolean),
  flatMap: (source) => source.flatMap((value) => [value]),
  'an inner iterator': (source) => AsyncIterator.from([source]).flatMap((inner) => inner),
  'take and drop': (source) => source.take(9).drop(1),
  buffered: (source) => source.buffered(2),
};

describe.each(Object.entries(REACTIONS))(
  'a source that %s the pulls that wait when it is closed',
  (reaction, react) => {
    describe.each(['an iterable', 'a bare iterator', 'a generator with another return'])('%s', (form) => {
      it.each(Object.entries(CHAINS))('is closed at once through %s, and its pulls end with that', async (_, apply) => {
        const closed = deferred();
        const { source, close } = manual(form, react, closed.promise);
        const chain = apply(source);
        const calls = Promise.all([chain.next(), chain.next()]);
        await idle();
        const returned = chain.return();
        expect([await hasSettled(returned), close.mock.calls.length]).toEqual([false, 1]);
        closed.resolve({});
        expect([await calls, await returned]).toEqual([[DONE, DONE], DONE]);
      });

      it('has its pulls ended by a close that fails too', async () => {
        const { source } = manual(form, react, { then: (_, reject) => reject('stuck') });
        const call = source.next();
        await expect(source.return()).rejects.toBe('stuck');
        expect(await call).toEqual(DONE);
      });
    });

    it.each(Object.keys(FORMS))('%s lets take end behind two of flatMap and a buffer', async (form) => {
      const { source, pulls, close } = manual(form, react);
      const values = CHAINS.flatMap(CHAINS.flatMap(source)).buffered(3).take(1).toArray();
      pulls[0].resolve({ value: 'a' });
      expect([await values, close.mock.calls.length]).toEqual([['a'], 1]);
    });

    // An instance must answer every call.
    const overlapping = reaction === 'never answers' ? ['a bare iterator'] : ['a bare iterator', 'an instance'];

    describe.each(overlapping)('%s that has answered out of order', (form) => {
      it.each(['map', 'filter'])("does not hide the error of %s's callback", async (name) => {
        for (const before of [CHAINS.from, CHAINS.map, CHAINS.buffered]) {
          const { source, pulls } = manual(form, react);
          const failing = before(source)[name](() => Promise.reject('callback'));
          const values = failing.buffered(3).toArray();
          pulls[1].resolve({ value: 'b' });
          await expect(values).rejects.toBe('callback');
        }
      });
    });
  },
);

it.each([
  ['an instance', { __proto__: AsyncIterator.prototype, return: async () => ({}) }],
  ['a bare iterator with no return', {}],
])("%s still gives the values that come before a callback's error", async (_, source) => {
  const first = deferred();
  source.next = vi.fn(async () => ({ value: 'b' })).mockReturnValueOnce(first.promise);
  const chain = AsyncIterator.from(source).map((value) => (value === 'a' ? value : Promise.reject('callback')));
  const calls = Promise.allSettled([chain.next(), chain.next()]);
  await idle();
  first.resolve({ value: 'a' });
  expect(await calls).toMatchObject([{ value: { value: 'a' } }, { reason: 'callback' }]);
});

it("an instance's value that comes after flatMap has closed is mapped, and the result is closed", async () => {
  const [outer, inner] = [manual('an instance', REACTIONS['never answers']), manual('an instance', REACTIONS.ends)];
  const chain = outer.source.flatMap(() => inner.source);
  const call = chain.next();
  await chain.return();
  outer.pulls[0].resolve({ value: 'late' });
  expect([await call, inner.close.mock.calls.length, inner.pulls]).toEqual([DONE, 1, []]);
});

it('an iterable with no return has its pull ended, and a late error is dropped', async () => {
  const pull = deferred();
  const wrapper = from(FORMS['an iterable']({ next: () => pull.promise }));
  const call = wrapper.next();
  await wrapper.return();
  pull.reject('must not be reported as unhandled');
  expect(await call).toEqual(DONE);
});

it("a generator's value or error that is under way still reaches its call", async () => {
  for (const [settle, status] of [
    ['resolve', 'fulfilled'],
    ['reject', 'rejected'],
  ]) {
    const step = deferred();
    const wrapper = from(
      (async function* () {
        yield step.promise;
      })(),
    );
    const calls = Promise.allSettled([wrapper.next(), wrapper.return()]);
    expect(await hasSettled(calls)).toBe(false);
    step[settle]('a');
    const [first] = await calls;
    expect([first.status, first.reason ?? first.value.value]).toEqual([status, 'a']);
  }
});
