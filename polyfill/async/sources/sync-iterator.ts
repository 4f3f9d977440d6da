import { promiseOf } from '../operations/await.js';
import { closeQuietly } from '../operations/close.js';
import { failure, yielded, type Result } from '../operations/results.js';
import { callNext, createSource, requireResult, type Source } from '../operations/source.js';
import { openAsyncIterator } from './async-iterator.js';

/** As under `for await`, a sync iterator is closed when one of its values rejects. */
async function awaitValue(source: Source, promise: object): Promise<Result> {
  try {
    return yielded(await promise);
  } catch (error) {
    await closeQuietly(source);
    throw error;
  }
}

/** The end is known at once, even while earlier values are pending. */
const readSyncResult = (source: Source, answer: unknown): unknown => {
  const result = requireResult(source, answer);
  if (result.done) {
    source._isOpen = false;
    source._end = source._pulls - 1;
    return result;
  }
  const value = result.value;
  let promise;
  try {
    promise = promiseOf(value);
  } catch (error) {
    // A getter of `then` that throws counts as a rejection.
    promise = { then: failure(error) };
  }
  return promise ? awaitValue(source, promise) : yielded(value);
};

const readSync = (source: Source): unknown => readSyncResult(source, callNext(source));

export const openSyncIterator = (method: string, iterator: object): Source => {
  const source = createSource(method, iterator, (iterator as { next: unknown }).next);
  source._read = readSync;
  return source;
};

/** For an iterator that is not iterable, and so may be sync or async. Each of its results speaks for itself. */
export const openBareIterator = (method: string, iterator: object): Source => {
  const source = openAsyncIterator(method, iterator);
  const read = source._read;
  source._read = () => {
    const answer = read(source);
    return promiseOf(answer) || readSyncResult(source, answer);
  };
  return source;
};
