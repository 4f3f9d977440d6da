// Node's streams, files, HTTP, readline and directories.
import { EventEmitter, on, once } from 'node:events';
import { createReadStream, mkdtempSync, writeFileSync } from 'node:fs';
import { open as openFile, opendir } from 'node:fs/promises';
import { createServer, get, request } from 'node:http';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { PassThrough, Readable } from 'node:stream';
import { ownIteratorChecks, sharingChecks } from './node-iterators.mjs';
import { drain, earlyStops, same, sleep, until, waysIn } from './run.mjs';

const LETTERS = [...'abcdef'];

/** Pushes two letters for each read. After the last, it ends, or fails with `error`. */
function letters(error) {
  const left = [...LETTERS];
  return new Readable({
    objectMode: true,
    async read() {
      await sleep();
      if (left.length) left.splice(0, 2).forEach((letter) => this.push(letter));
      else if (error) until(() => !this.readableLength).then(() => this.destroy(error));
      else this.push(null);
    },
  });
}

/** Has one line, and then never another. */
function idle() {
  const stream = new PassThrough();
  stream.write('a\n');
  return stream;
}

/** A new folder, under the working one, with a file for each letter. */
function folder(text = 'line\n') {
  const path = mkdtempSync('files-');
  for (const letter of LETTERS) writeFileSync(join(path, letter), text);
  return path;
}

const longFile = () => join(folder('line\n'.repeat(100_000)), 'a');

async function withServer(handler, use) {
  const server = createServer(handler);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    await use(`http://127.0.0.1:${server.address().port}`);
  } finally {
    server.close();
    server.closeAllConnections();
  }
}

const responseOf = async (url) => (await once(get(url), 'response'))[0];
const isClosed = (directory) =>
  directory.close().then(
    () => false,
    () => true,
  );

const FORMS = {
  'a Node stream': (stream) => stream,
  "a Node stream's iterator": (stream) => stream[Symbol.asyncIterator](),
};

function streamChecks(entry) {
  const { AsyncIterator, from, take, toArray } = entry;
  const checks = {};

  for (const [form, present] of Object.entries(FORMS)) {
    for (const [way, open] of Object.entries(waysIn(entry))) {
      checks[`${form}, ${way}, keeps its order, and gives its error last`] = async () => {
        for (const size of [1, 2, 50]) {
          same(await drain(open(present(letters()), size)), LETTERS);
          same(await drain(open(present(letters(new Error('broken'))), size)), [...LETTERS, 'error: broken']);
        }
      };

      checks[`${form}, ${way}, is destroyed by each early stop while it is idle`] = async () => {
        for (const [name, stop] of Object.entries(earlyStops(entry))) {
          const stream = idle();
          await stop(open(present(stream), 3));
          same([name, stream.destroyed], [name, true]);
        }
      };
    }

    checks[`${form} closes its file before the first read`] = async () => {
      const stops = [
        (source) => from(source).return(),
        (source) => AsyncIterator.from(source).take(0).toArray(),
        (source) => toArray(take(source, 0)),
        (source) => entry.forEach(source, 'not a function').catch(String),
      ];
      for (const stop of stops) {
        const stream = createReadStream(longFile());
        await stop(present(stream));
        same(stream.destroyed, true);
        await until(() => stream.closed);
      }
    };

    checks[`${form} of a missing file reports that at the first read, however late, or not at all`] = async () => {
      const streams = [createReadStream('missing'), createReadStream('missing'), createReadStream('missing')];
      const [read, closedLate, closedEarly] = streams.map((stream) => from(present(stream)));
      await closedEarly.return();
      await until(() => streams.every((stream) => stream.closed));
      await closedLate.return();
      same(await read.next().catch((error) => error.code), 'ENOENT');
    };

    checks[`${form} is destroyed when a timer starts a read and stops it`] = async () => {
      const starts = [(source) => from(source), (source) => entry.buffered(entry.map(source, String), 2)];
      for (const start of starts) {
        const stream = new PassThrough();
        // Outside a microtask, the stream's own `nextTick` callbacks run before its iterator does.
        await new Promise((resolve) =>
          setTimeout(() => {
            const iterator = start(present(stream));
            resolve(Promise.all([iterator.next(), iterator.return()]));
          }),
        );
        same(stream.destroyed, true);
      }
    };

    checks[`${form} ends the calls that wait when it is closed`] = async () => {
      const wrapper = from(present(new PassThrough()));
      const calls = [wrapper.next(), wrapper.next()];
      await sleep();
      same(await Promise.all([...calls, wrapper.return()]), [{ done: true }, { done: true }, { done: true }]);
    };
  }

  return {
    ...checks,

    async 'an iterator made with destroyOnReturn: false leaves its stream usable, started or not'() {
      const stream = idle();
      const lend = () => stream.iterator({ destroyOnReturn: false });
      await toArray(take(lend(), 0));
      same(String(await entry.find(entry.buffered(lend(), 3), () => sleep().then(() => true))), 'a\n');
      same([stream.destroyed, stream.listenerCount('error')], [false, 0]);
      stream.end('rest');
      same((await toArray(stream)).join(''), 'rest');
    },

    async 'the next reader of a lent stream gets all that is left, even before return has settled'() {
      const befores = [() => {}, (iterator) => iterator.next(), (iterator) => void iterator.next()];
      const readers = [drain, toArray, (stream) => [stream.read(), stream.read()]];
      for (const [reads, before] of befores.entries()) {
        for (const read of readers) {
          const stream = new PassThrough({ objectMode: true });
          for (const letter of reads ? 'abc' : 'bc') stream.write(letter);
          stream.end();
          const iterator = from(stream.iterator({ destroyOnReturn: false }));
          const first = before(iterator);
          if (first) await first;
          iterator.return();
          same([reads, await read(stream)], [reads, ['b', 'c']]);
        }
      }
    },

    async "another listener of a stream gets only the stream's own chunks"() {
      const stream = new PassThrough({ objectMode: true });
      const seen = [];
      stream.on('readable', () => {
        for (let chunk; (chunk = stream.read()) !== null;) seen.push(chunk);
      });
      stream.on('data', (chunk) => seen.push(chunk));
      const iterator = entry.buffered(stream, 2, true);
      await sleep();
      await iterator.return();
      same([seen, stream.destroyed], [[], true]);
    },

    async 'a file that flatMap opens after return is closed'() {
      let stream;
      const iterator = AsyncIterator.from([longFile()]).flatMap((path) =>
        sleep().then(() => (stream = createReadStream(path))),
      );
      iterator.next();
      await iterator.return();
      await until(() => stream.closed);
    },

    async 'flatMap opens files one at a time, and a missing one is an error after the others'() {
      const path = folder();
      const streams = [];
      const open = (name) => streams[streams.push(createReadStream(join(path, name), 'utf8')) - 1];
      const seen = await drain(AsyncIterator.from(['a', 'b', 'missing', 'c']).flatMap(open).buffered(4));
      same([seen.map((text) => text.slice(0, 13)), streams.length], [['line\n', 'line\n', 'error: ENOENT'], 3]);
      await until(() => streams.every((stream) => stream.closed));
    },
  };
}

function httpChecks(entry) {
  const { AsyncIterator } = entry;
  const checks = {};
  const CLIENTS = { 'an HTTP response': responseOf, 'a fetch body': async (url) => (await fetch(url)).body };

  for (const [client, ask] of Object.entries(CLIENTS)) {
    checks[`${client} keeps its order`] = () => {
      async function trickle(_, response) {
        for (const letter of LETTERS) await sleep(response.write(letter) && 2);
        response.end();
      }
      return withServer(trickle, async (url) => {
        for (const size of [1, 2, 3, 50]) {
          same(
            String(
              Buffer.concat(
                await AsyncIterator.from(await ask(url))
                  .buffered(size)
                  .toArray(),
              ),
            ),
            'abcdef',
          );
        }
      });
    };

    checks[`${client} hangs up on an idle server`] = () => {
      let hasHungUp = false;
      const stall = ({ socket }, response) => response.write('a') && socket.on('close', () => (hasHungUp = true));
      return withServer(stall, async (url) => {
        await earlyStops(entry).break(AsyncIterator.from(await ask(url)).buffered(3));
        await until(() => hasHungUp);
      });
    };
  }

  checks['a server can still answer a request that it has stopped reading'] = () => {
    async function refuse(upload, response) {
      await earlyStops(entry).break(AsyncIterator.from(upload).buffered(3));
      response.end('too long');
    }
    return withServer(refuse, async (url) => {
      const upload = request(url, { method: 'POST' }).on('error', () => {});
      upload.write('a');
      const [response] = await once(upload, 'response');
      same(await drain(response.setEncoding('utf8')), ['too long']);
      upload.destroy();
    });
  };

  checks['a request that has a next of its own, as a router gives it, is read as a stream'] = () => {
    async function echo(upload, response) {
      upload.next = () => response.end('not found');
      response.end(Buffer.concat(await entry.toArray(upload)));
    }
    return withServer(echo, async (url) => same(await (await fetch(url, { method: 'POST', body: 'a' })).text(), 'a'));
  };
  return checks;
}

function lineAndDirectoryChecks(entry) {
  const { AsyncIterator, from, take, toArray } = entry;
  const checks = {};

  for (const [way, open] of Object.entries(waysIn(entry))) {
    checks[`readline, ${way}, gives every line in order`] = async () => {
      const input = Readable.from(['a\nb\nc', '\nd\n', 'e\nf']);
      same(await drain(open(createInterface({ input }), 2)), LETTERS);
    };

    checks[`readline, ${way}, is closed by each early stop while it is idle, and leaves its input to its owner`] =
      async () => {
        for (const [name, stop] of Object.entries(earlyStops(entry))) {
          const input = idle();
          const lines = createInterface({ input });
          let closes = 0;
          lines.on('close', () => closes++);
          await stop(open(lines, 3));
          same([name, closes, input.destroyed], [name, 1, false]);
        }
      };

    checks[`the iterator of readline or of events.on, ${way}, ends at once while it is idle`] = async () => {
      const { break: stop } = earlyStops(entry);
      same(await stop(open(createInterface({ input: idle() })[Symbol.asyncIterator](), 3)), 'a');
      const emitter = new EventEmitter();
      const events = on(emitter, 'letter');
      emitter.emit('letter', 'a');
      same([await stop(open(events, 3)), emitter.listenerCount('letter')], [['a'], 0]);
    };

    checks[`a directory, ${way}, gives every entry, and is closed by an early stop`] = async () => {
      const path = folder();
      same((await drain(open(await opendir(path), 3))).map(({ name }) => name).sort(), LETTERS);
      const directory = await opendir(path);
      await earlyStops(entry).break(open(directory, 1));
      same(await isClosed(directory), true);
    };
  }

  return {
    ...checks,

    async 'readline closes a file that it was reading, started or not'() {
      for (const count of [0, 1]) {
        const input = createReadStream(longFile());
        await toArray(take(createInterface({ input }), count));
        same(input.destroyed, true);
      }
      await from(createInterface({ input: createReadStream('missing') })).return();
    },

    async 'a readline that its owner has closed is not closed again'() {
      const lines = createInterface({ input: idle() });
      const iterator = from(lines);
      let closes = 0;
      lines.on('close', () => closes++).close();
      await iterator.return();
      same(closes, 1);
    },

    async 'the lines of several files come in order, and an early stop closes the last'() {
      const path = folder('line\n'.repeat(3000));
      const files = [];
      const linesOf = async (name) => files[files.push(await openFile(join(path, name))) - 1].readLines();
      const lines = AsyncIterator.from(LETTERS).flatMap(linesOf).buffered(4);
      same([(await lines.take(7000).toArray()).length, files.length], [7000, 3]);
      await until(() => files.every(({ fd }) => fd === -1));
    },

    async 'a directory is closed before its first read'() {
      const directory = await opendir(folder());
      await toArray(take(directory, 0));
      same(await isClosed(directory), true);
    },
  };
}

export const nodeChecks = (entry) => ({
  ...streamChecks(entry),
  ...ownIteratorChecks(entry),
  ...sharingChecks(entry),
  ...httpChecks(entry),
  ...lineAndDirectoryChecks(entry),
});
