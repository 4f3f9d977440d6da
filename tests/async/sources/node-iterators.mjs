// Node streams that have an iterator of their own, or another reader.
import { once } from 'node:events';
import { PassThrough } from 'node:stream';
import { drain, earlyStops, same, sleep, until, waysIn } from './run.mjs';

/** Classes whose iterator is not Node's. */
const OWN_ITERATORS = {
  "a generator around Node's": class extends PassThrough {
    async *[Symbol.asyncIterator]() {
      yield* super[Symbol.asyncIterator]();
    }
  },
  "an object around Node's": class extends PassThrough {
    [Symbol.asyncIterator]() {
      const iterator = super[Symbol.asyncIterator]();
      return { stream: this, next: () => iterator.next(), return: () => iterator.return() };
    }
  },
  'a generator that waits for events': class extends PassThrough {
    async *[Symbol.asyncIterator]() {
      try {
        for (;;) yield this.read() ?? (await once(this, 'readable').then(() => this.read()));
      } finally {
        this.destroy();
      }
    }
  },
};

export function ownIteratorChecks(entry) {
  const { from, take, toArray } = entry;
  const checks = {};

  for (const [kind, Stream] of Object.entries(OWN_ITERATORS)) {
    const form = `a Node stream whose iterator is ${kind}`;

    for (const [way, open] of Object.entries(waysIn(entry))) {
      checks[`${form}, ${way}, is destroyed by each early stop while it is idle`] = async () => {
        for (const [name, stop] of Object.entries(earlyStops(entry))) {
          const stream = new Stream();
          stream.write('a');
          await stop(open(stream, 3));
          same([name, stream.destroyed], [name, true]);
        }
      };
    }

    checks[`${form} is destroyed before its first read, and between two`] = async () => {
      for (const count of [0, 1]) {
        const stream = new Stream();
        stream.write('a');
        same([(await toArray(take(stream, count))).length, stream.destroyed], [count, true]);
      }
    };

    checks[`${form} reports an early error at the first read, or not at all`] = async () => {
      const streams = [new Stream(), new Stream()];
      const [read, closed] = streams.map(from);
      for (const stream of streams) stream.destroy(new Error('early'));
      await until(() => streams.every((stream) => stream.closed));
      await closed.return();
      same(await drain(read), ['error: early']);
    };
  }
  return checks;
}

/** Another reader of a stream sees only its chunks, whenever ours is closed. */
export function sharingChecks({ buffered, from }) {
  const lend = (stream) => stream.iterator({ destroyOnReturn: false });
  const stateOf = (stream) => [Object.keys(stream), stream.eventNames().map((name) => stream.listenerCount(name))];
  const checks = {};

  for (const first of ['ours', 'the other']) {
    for (const isLent of [true, false]) {
      const form = isLent ? 'a lent stream' : 'a stream';
      checks[`another reader of ${form} sees nothing of our close, if ${first} started first`] = async () => {
        const stream = new PassThrough({ objectMode: true });
        const ours = from(isLent ? lend(stream) : stream);
        if (first === 'ours') ours.next();
        const seen = drain(stream);
        if (first !== 'ours') ours.next();
        await sleep();
        let events = 0;
        stream.on('readable', () => events++);
        await ours.return();
        same([events, Object.hasOwn(stream, 'read'), stream.destroyed], [0, false, !isLent]);
        if (isLent) stream.end('a');
        same(await seen, [isLent ? 'a' : 'error: The operation was aborted']);
      };
    }
  }

  return {
    ...checks,

    async 'a lent stream is left as it was, started or not, with a read of its own too'() {
      for (const isStarted of [true, false]) {
        const stream = new PassThrough();
        const read = (stream.read = stream.read.bind(stream));
        const before = stateOf(stream);
        const iterator = buffered(lend(stream), 2, isStarted);
        await sleep();
        await iterator.return();
        same([stateOf(stream), stream.read === read], [before, true]);
      }
    },

    async "a stream's iterator that was started before we got it is closed while it is idle"() {
      const stream = new PassThrough();
      stream.write('a');
      const iterator = stream[Symbol.asyncIterator]();
      await iterator.next();
      const rest = buffered(iterator, 2, true);
      await sleep();
      await rest.return();
      same(stream.destroyed, true);
    },

    async 'a close ends even if the stream has just woken our iterator for nothing'() {
      const stream = new PassThrough();
      const iterator = buffered(stream, 2, true);
      await sleep();
      stream.emit('readable');
      await iterator.return();
      same(stream.destroyed, true);
    },

    async 'an iterator that only holds a stream gets no made-up chunk'() {
      const stream = new PassThrough({ objectMode: true });
      const seen = [];
      async function* parse() {
        for await (const chunk of stream) yield seen.push(chunk);
      }
      await from(Object.assign(parse(), { stream })).return();
      same([seen, stream.destroyed], [[], false]);
    },
  };
}
