// Reads one source in every way and situation, each time beside `for await`.
import { setTimeout as sleep } from 'node:timers/promises';
import { AsyncIterator, buffered, map } from 'iterator-exact/async';
import { Feed } from './feed.mjs';

/** What the source does, and at which value the reader stops or its callback throws. */
const SITUATIONS = {
  'read to the end': { count: 8, ending: 'end' },
  'stopped while busy': { count: 200, ending: 'end', stopAt: 2 },
  'stopped while idle': { count: 3, ending: 'silence', stopAt: 2 },
  'failed midway': { count: 3, ending: 'error' },
  'given a callback that throws while it is busy': { count: 200, ending: 'end', throwAt: 2 },
  'given a callback that throws while it is idle': { count: 3, ending: 'silence', throwAt: 2 },
};

const { from } = AsyncIterator;

const CHAINS = {
  'with no buffer': (source, callback) => from(source).map(callback),
  'with a buffer': (source, callback) => from(source).map(callback).buffered(3),
  'as a receiver, with a buffer': (source, callback) => buffered(map(source, callback), 3),
  'ahead of flatMap and a buffer': (source, callback) =>
    from(source)
      .flatMap(async (item) => [await callback(item)])
      .buffered(3),
  "from flatMap's callback, ahead of filter and a buffer": (source, callback) =>
    from([0])
      .flatMap(() => source)
      .map(callback)
      .filter(() => true)
      .buffered(3),
};

async function* plainly(source, callback) {
  for await (const item of source) yield await callback(item);
}

const PATIENCE = 20_000;
/** How long we give a source to release what it holds after `for await`. Some never do. */
const GRACE = 300;

async function staysOpen(isOpen, milliseconds) {
  for (const end = Date.now() + milliseconds; isOpen() && Date.now() < end;) await sleep(5);
  return isOpen();
}

async function read({ open, isGenerator }, situation, chain, milliseconds) {
  const feed = new Feed(situation, isGenerator);
  const { iterable, isOpen, numberOf = Number } = await open(feed);
  async function callback(item) {
    const value = await numberOf(item);
    // Later callbacks overtake this one, if they overlap.
    await sleep(value % 2 ? 1 : 6);
    if (value === situation.throwAt) {
      feed.note(value);
      throw new Error('callback');
    }
    return value;
  }

  const outcome = { values: [], error: 'it never ends' };
  async function loop() {
    for await (const value of chain(iterable, callback)) {
      outcome.values.push(value);
      feed.note(value);
      if (value === situation.stopAt) break;
    }
  }
  const ended = loop().then(
    () => (outcome.error = null),
    (error) => (outcome.error = error.message),
  );
  await Promise.race([ended, sleep(PATIENCE)]);
  outcome.isOpen = await staysOpen(isOpen, milliseconds);
  feed.isOver = true;
  return outcome;
}

/** For each situation: what `for await` gets, and what each chain gets. */
export async function compare(source) {
  const rows = Object.entries(SITUATIONS).map(async ([name, situation]) => {
    const plain = await read(source, situation, plainly, GRACE);
    const chains = Object.entries(CHAINS).map(async ([way, chain]) => [
      way,
      await read(source, situation, chain, plain.isOpen ? 0 : PATIENCE),
    ]);
    return [name, { plain, chains: Object.fromEntries(await Promise.all(chains)) }];
  });
  return Object.fromEntries(await Promise.all(rows));
}
