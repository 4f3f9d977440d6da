// Parsers, and other libraries' streams.
import { parse } from 'csv-parse';
import { EventSourceParserStream } from 'eventsource-parser/stream';
import { Minipass } from 'minipass';
import { pMapIterable } from 'p-map';
import Streams4 from 'readable-stream';
import Streams3 from 'readable-stream3';
import split from 'split2';
import streamx from 'streamx';
import tar from 'tar-stream';
import { ReadableStream as PolyfilledStream } from 'web-streams-polyfill';
import { generate } from './generator.mjs';

/** A stream in Node's style, to which each number is written as a chunk. */
const written = (create, chunkOf, numberOf) => ({
  open(feed) {
    const stream = create();
    const isOpen = () => !stream.destroyed;
    const push = (number) => stream.write(chunkOf(number));
    feed.pump({ push, end: () => stream.end(), fail: (error) => stream.destroy(error), isOpen });
    return { iterable: stream, isOpen, numberOf };
  },
});

const passedThrough = (Stream) =>
  written(
    () => new Stream({ objectMode: true }),
    (number) => ({ number }),
    ({ number }) => number,
  );

function webStream(Stream, feed, chunkOf) {
  let isOpen = true;
  const stop = () => (isOpen = false);
  const start = (controller) =>
    void feed.pump({
      push: (number) => controller.enqueue(chunkOf(number)),
      end: () => stop(controller.close()),
      fail: (error) => stop(controller.error(error)),
      isOpen: () => isOpen,
    });
  return { stream: new Stream({ start, cancel: stop }), isOpen: () => isOpen };
}

export const streams = {
  // The parser holds back the end of what it has, in case more of that line follows.
  'csv-parse': written(
    () => parse({ skip_empty_lines: true }),
    (number) => `${number},a\n\n\n\n`,
    ([number]) => Number(number),
  ),
  split2: written(split, (number) => `${number}\n`, Number),
  streamx: passedThrough(streamx.PassThrough),
  minipass: passedThrough(Minipass),
  'readable-stream 3': passedThrough(Streams3.PassThrough),
  'readable-stream 4': passedThrough(Streams4.PassThrough),

  'tar-stream': {
    open(feed) {
      const [pack, extract] = [tar.pack(), tar.extract()];
      pack.on('data', (chunk) => extract.write(chunk)).on('end', () => extract.end());
      const isOpen = () => !extract.destroyed;
      const push = (number) => pack.entry({ name: String(number) }, '');
      feed.pump({ push, end: () => pack.finalize(), fail: (error) => extract.destroy(error), isOpen });
      return { iterable: extract, isOpen, numberOf: (entry) => Number(entry.resume().header.name) };
    },
  },

  'eventsource-parser': {
    open(feed) {
      const { stream, isOpen } = webStream(ReadableStream, feed, (number) => `data: ${number}\n\n`);
      const events = stream.pipeThrough(new EventSourceParserStream());
      return { iterable: events, isOpen: () => isOpen() || events.locked, numberOf: ({ data }) => Number(data) };
    },
  },

  'web-streams-polyfill': {
    open(feed) {
      const { stream, isOpen } = webStream(PolyfilledStream, feed, Number);
      return { iterable: stream, isOpen: () => isOpen() || stream.locked };
    },
  },

  'p-map': {
    isGenerator: true,
    open(feed) {
      const state = { isOpen: false };
      const iterable = pMapIterable(generate(feed, state), Number, { concurrency: 1 });
      return { iterable, isOpen: () => state.isOpen };
    },
  },
};
