// Queues, and subscriptions to events.
import { EventEmitter, once } from 'node:events';
import { Repeater } from '@repeaterjs/repeater';
import Emittery from 'emittery';
import { EventIterator } from 'event-iterator';
import { buildSchema, parse, subscribe } from 'graphql';
import { PubSub } from 'graphql-subscriptions';
import { createClient } from 'graphql-ws';
import { useServer } from 'graphql-ws/use/ws';
import { pushable } from 'it-pushable';
import { queuelessPushable } from 'it-queueless-pushable';
import { pEventIterator } from 'p-event';
import { Channel } from 'queueable';
import { Subject } from 'rxjs';
import { eachValueFrom } from 'rxjs-for-await';
import { WebSocket, WebSocketServer } from 'ws';

/** `controls` are those of `Feed#pump`. */
function pumped(feed, iterable, controls, numberOf) {
  feed.pump(controls);
  return { iterable, isOpen: controls.isOpen, numberOf };
}

/** For a library that can carry an error only as one of its values. */
function unlessError(value) {
  if (value instanceof Error) throw value;
  return value;
}

/** A topic has no end of its own, so the publisher ends its subscriber's iterator. */
function topic(feed) {
  const eventEmitter = new EventEmitter();
  const pubSub = new PubSub({ eventEmitter });
  const iterator = pubSub.asyncIterableIterator('numbers');
  const controls = {
    push: (number) => pubSub.publish('numbers', { number }),
    end: () => iterator.return(),
    fail: (number) => pubSub.publish('numbers', { number }),
    isOpen: () => eventEmitter.listenerCount('numbers') > 0,
  };
  return pumped(feed, iterator, controls, ({ number }) => unlessError(number));
}

const schema = buildSchema('type Query { number: Int } type Subscription { number: Int }');
const QUERY = 'subscription { number }';

function numberInResult({ data, errors }) {
  if (errors) throw errors[0];
  return data.number;
}

export const queues = {
  'it-pushable': {
    open(feed) {
      let isOpen = true;
      const queue = pushable({ objectMode: true, onEnd: () => (isOpen = false) });
      const controls = {
        push: (value) => queue.push(value),
        end: () => queue.end(),
        fail: (error) => queue.end(error),
      };
      return pumped(feed, queue, { ...controls, isOpen: () => isOpen });
    },
  },

  'it-queueless-pushable': {
    open(feed) {
      const queue = queuelessPushable();
      const controls = {
        push: (value) => queue.push(value),
        end: () => queue.end(),
        fail: (error) => queue.end(error),
      };
      return pumped(feed, queue, { ...controls, isOpen: () => !queue.ended });
    },
  },

  '@repeaterjs/repeater': {
    open(feed) {
      let isOpen = true;
      const iterable = new Repeater(async (push, stop) => {
        feed.pump({ push: (value) => void push(value), end: stop, fail: stop, isOpen: () => isOpen });
        await stop;
        isOpen = false;
      });
      return { iterable, isOpen: () => isOpen };
    },
  },

  queueable: {
    open(feed) {
      const channel = new Channel();
      return pumped(feed, channel, {
        push: (value) => void channel.push(value),
        end: () => channel.return(),
        fail: (error) => void channel.pullBuffer.dequeue().reject(error),
        isOpen: () => !channel.closed,
      });
    },
  },

  'event-iterator': {
    open(feed) {
      let isOpen = true;
      const iterable = new EventIterator(({ push, stop, fail }) => {
        feed.pump({ push, end: stop, fail, isOpen: () => isOpen });
        return () => (isOpen = false);
      });
      return { iterable, isOpen: () => isOpen };
    },
  },

  emittery: {
    open(feed) {
      const emitter = new Emittery();
      const events = emitter.events('number');
      const push = (value) => emitter.emit('number', value);
      const isOpen = () => emitter.listenerCount() > 0;
      return pumped(feed, events, { push, end: () => emitter.clearListeners(), fail: push, isOpen }, unlessError);
    },
  },

  'p-event': {
    open(feed) {
      const emitter = new EventEmitter();
      return pumped(feed, pEventIterator(emitter, 'number', { resolutionEvents: ['end'] }), {
        push: (value) => emitter.emit('number', value),
        end: () => emitter.emit('end'),
        fail: (error) => emitter.emit('error', error),
        isOpen: () => emitter.listenerCount('number') > 0,
      });
    },
  },

  'rxjs-for-await': {
    isGenerator: true,
    open(feed) {
      const subject = new Subject();
      return pumped(feed, eachValueFrom(subject), {
        push: (value) => subject.next(value),
        end: () => subject.complete(),
        fail: (error) => subject.error(error),
        isOpen: () => subject.observed,
      });
    },
  },

  'graphql-subscriptions': { open: topic },

  "graphql's subscribe": {
    async open(feed) {
      const { iterable, isOpen } = topic(feed);
      const results = await subscribe({ schema, document: parse(QUERY), rootValue: { number: () => iterable } });
      return { iterable: results, isOpen, numberOf: numberInResult };
    },
  },

  'graphql-ws': {
    async open(feed) {
      const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
      await once(server, 'listening');
      function numbers() {
        const queue = pushable({ objectMode: true });
        // An error of the resolver travels as a result.
        const fail = (number) => queue.push({ number });
        feed.pump({ push: (number) => queue.push({ number }), end: () => queue.end(), fail, isOpen: () => true });
        return queue;
      }
      useServer({ schema, roots: { subscription: { number: numbers } } }, server);
      const url = `ws://127.0.0.1:${server.address().port}`;
      const iterable = createClient({ url, webSocketImpl: WebSocket, retryAttempts: 0 }).iterate({ query: QUERY });
      return { iterable, isOpen: () => server.clients.size > 0, numberOf: numberInResult };
    },
  },
};
