// Web streams, on any engine that has them.
import { drain, earlyStops, same, sleep, until, waysIn } from './run.mjs';

const LETTERS = [...'abcdef'];

/** Enqueues two letters for each pull. After the last, it does what `end` says. */
function letters(end = (controller) => controller.close()) {
  const left = [...LETTERS];
  const reasons = [];
  const stream = new ReadableStream({
    async pull(controller) {
      await sleep();
      if (reasons.length) return;
      if (!left.length) return end(controller);
      for (const letter of left.splice(0, 2)) controller.enqueue(letter);
    },
    cancel: (reason) => void reasons.push(String(reason)),
  });
  return { stream, state: () => ({ reasons, isLocked: stream.locked }) };
}

/** Has one value, and then never another. */
function idle() {
  const reasons = [];
  const stream = new ReadableStream({
    start: (controller) => controller.enqueue('a'),
    cancel: (reason) => void reasons.push(String(reason)),
  });
  return { stream, state: () => ({ reasons, isLocked: stream.locked }) };
}

const CANCELLED = { reasons: ['undefined'], isLocked: false };
const ENDED = { reasons: [], isLocked: false };

const withoutIterator = (stream) =>
  Object.defineProperties(stream, { values: { value: undefined }, [Symbol.asyncIterator]: { value: undefined } });

const FORMS = {
  'a web stream': (stream) => stream,
  'a web stream that is not async iterable': withoutIterator,
  "a web stream's iterator": (stream) => stream.values(),
};

export function webChecks(entry) {
  const { AsyncIterator, from, take, toArray } = entry;
  const checks = {};

  for (const [form, present] of Object.entries(FORMS)) {
    for (const [way, open] of Object.entries(waysIn(entry))) {
      checks[`${form}, ${way}, keeps its order at any buffer size`] = async () => {
        const sizes = [1, 2, 3, 5, 50];
        const read = async (size, { stream, state } = letters()) => [await drain(open(present(stream), size)), state()];
        same(
          await Promise.all(sizes.map((size) => read(size))),
          sizes.map(() => [LETTERS, ENDED]),
        );
      };

      checks[`${form}, ${way}, gives its error after its values`] = async () => {
        const { stream, state } = letters((controller) => controller.error(new Error('broken')));
        const iterator = open(present(stream), 50);
        const first = await iterator.next();
        await until(() => !stream.locked);
        same([[first.value, ...(await drain(iterator))], state()], [[...LETTERS, 'error: broken'], ENDED]);
      };

      checks[`${form}, ${way}, is cancelled and unlocked by each early stop`] = async () => {
        // An iterator has no way to interrupt a read, so its stream must go on for the close to end.
        const create = form.endsWith('iterator') ? () => letters((controller) => controller.enqueue('z')) : idle;
        for (const [name, stop] of Object.entries(earlyStops(entry))) {
          const { stream, state } = create();
          await stop(open(present(stream), 3));
          same([name, state()], [name, CANCELLED]);
        }
      };
    }

    checks[`${form} is cancelled before its first read`] = async () => {
      const stops = [
        (source) => from(source).return(),
        (source) => toArray(take(source, 0)),
        (source) => entry.forEach(source, 'not a function').catch(String),
      ];
      for (const stop of stops) {
        const { stream, state } = idle();
        await stop(present(stream));
        same(state(), CANCELLED);
      }
    };

    checks[`${form} is cancelled with the argument of return`] = async () => {
      const { stream, state } = idle();
      await AsyncIterator.from(present(stream)).return('why');
      same(state(), { reasons: ['why'], isLocked: false });
    };

    checks[`${form} answers overlapping calls of next in order, and stays done`] = async () => {
      const wrapper = from(present(letters().stream));
      const results = await Promise.all([...LETTERS, 7, 8].map(() => wrapper.next()));
      same(
        results.map(({ done, value }) => done || value),
        [...LETTERS, true, true],
      );
      same(await wrapper.return(), { done: true });
    };
  }

  return {
    ...checks,

    async "a web stream's iterator waits for only the one read that is under way"() {
      let pulls = 0;
      const pull = (controller) => sleep().then(() => controller.enqueue(++pulls));
      const stream = new ReadableStream({ pull }, { highWaterMark: 0 });
      await entry.find(entry.buffered(stream.values(), 50), () => true);
      same([pulls <= 2, stream.locked], [true, false]);
    },

    async 'the wrapper of a stream stays done after a method has read it to its end'() {
      const wrapper = from(letters().stream);
      same([await toArray(wrapper), await wrapper.next()], [LETTERS, { done: true }]);
    },

    async 'an iterator made with preventCancel leaves its stream open'() {
      const { stream, state } = letters();
      same(await toArray(take(stream.values({ preventCancel: true }), 2)), ['a', 'b']);
      same([state(), await toArray(stream)], [ENDED, [...'cdef']]);
    },

    async "a stream with an iterator of the program's own is read through that"() {
      const { stream } = letters();
      stream[Symbol.asyncIterator] = async function* () {
        for await (const letter of this.values()) yield letter.toUpperCase();
      };
      same((await AsyncIterator.from(stream).buffered(2).toArray()).join(''), 'ABCDEF');
    },

    async "a bad argument's error wins over that of a stream that is locked"() {
      const { stream } = idle();
      stream.getReader();
      const nameOf = (error) => error.name;
      same(await (async () => take(stream, -1))().catch(nameOf), 'RangeError');
      same(await entry.forEach(stream, 0).catch((error) => error.message.includes('the callback')), true);
    },

    async 'an error from cancel rejects return, and the stream is unlocked'() {
      const stream = new ReadableStream({ cancel: () => Promise.reject(new Error('stuck')) });
      same([await drain(take(stream, 0)), stream.locked], [['error: stuck'], false]);
    },

    async 'an error that comes after an early stop has its values is not reported'() {
      let controller;
      const stream = new ReadableStream({ start: (given) => void (controller = given) });
      for (const letter of LETTERS) controller.enqueue(letter);
      const found = await entry.find(entry.buffered(stream, 2), async () => {
        await sleep();
        controller.error(new Error('broken'));
        return true;
      });
      same([found, stream.locked], ['a', false]);
    },

    async 'the body of a response keeps its order'() {
      const { body } = new Response(letters().stream.pipeThrough(new TextEncoderStream()));
      const chunks = await AsyncIterator.from(body).buffered(2).toArray();
      same(await new Blob(chunks).text(), 'abcdef');
    },

    async 'streams from flatMap follow one another'() {
      const texts = AsyncIterator.from([1, 2, 3]).flatMap(() => letters().stream);
      same((await texts.buffered(4).toArray()).join(''), 'abcdef'.repeat(3));
    },
  };
}
