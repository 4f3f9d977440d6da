import { ignoreOutcome } from '../operations/await.js';
import { finished, type Result } from '../operations/results.js';

interface WebStream {
  getReader(): {
    closed: Promise<undefined>;
    read(): Promise<Result>;
    cancel(reason: unknown): Promise<void>;
    releaseLock(): void;
  };
  values: unknown;
}

/** `iterate` is its async iterator method. A stream with one of the program's own must be read through that. */
export const isWebStream = (value: unknown, iterate: unknown): value is WebStream =>
  typeof (value as WebStream).getReader === 'function' &&
  (iterate === undefined || iterate === (value as WebStream).values);

/** Reads through a reader. Not every browser's streams have an iterator, and theirs cannot cancel an idle stream. */
export const iteratorOfWebStream = (stream: WebStream): object => {
  const reader = stream.getReader();
  let hasEnded = false;

  return {
    async next(): Promise<Result> {
      let result;
      try {
        result = hasEnded ? finished() : await reader.read();
        return result;
      } finally {
        hasEnded = !result || result.done;
        if (hasEnded) reader.releaseLock();
      }
    },

    async return(reason: unknown): Promise<Result> {
      const cancelled = reader.cancel(reason);
      // A stream that has already failed rejects both of these. Its error lies beyond the last read, so it is dropped.
      const closed = reader.closed.then(
        () => cancelled,
        () => ignoreOutcome(cancelled),
      );
      reader.releaseLock();
      await closed;
      return finished();
    },
  };
};
