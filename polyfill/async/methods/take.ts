import { toLimit } from '../../operations/arguments.js';
import { PromiseConstructor } from '../intrinsics.js';
import { createHelper } from '../objects/helper.js';
import { ignoreOutcome } from '../operations/await.js';
import { closeOnce } from '../operations/close.js';
import { finished, resultOrThrow, type Result } from '../operations/results.js';
import { pull, readError, readResult } from '../operations/source.js';
import { openReceiver } from '../sources/receiver.js';
import type { AsyncIteratorHelper, AsyncReceiver } from '../types.js';

/** Yields at most `limit` values, and pulls no more than that. The call after the last closes the source. */
export function take<T>(iterator: AsyncReceiver<T>, limit: number): AsyncIteratorHelper<T> {
  const source = openReceiver('take', iterator, (method) => {
    limit = toLimit(method, limit);
  });
  let unanswered = 0;
  let stopWaiting: (() => void) | undefined;
  let ending: Promise<void> | undefined;

  /** Waits for the pulls that are under way, since a source that is closed may give up on them. */
  async function end(): Promise<void> {
    if (unanswered > 0 && source._isOpen) await new PromiseConstructor<void>((resolve) => (stopWaiting = resolve));
    await closeOnce(source);
  }

  async function next(): Promise<Result> {
    const index = source._pulls;
    if (index + 1 > limit) {
      // No call may report the end before the close, or its caller would see no need to call `return`.
      if (ending) await ignoreOutcome(ending);
      else await (ending = end());
      return finished();
    }
    unanswered++;
    try {
      return readResult(source, index, await pull(source));
    } catch (error) {
      return resultOrThrow(readError(source, index, error));
    } finally {
      unanswered--;
      if (stopWaiting && (unanswered === 0 || !source._isOpen)) stopWaiting();
    }
  }

  return createHelper(source, next, () => {
    if (stopWaiting) stopWaiting();
    return closeOnce(source) || ignoreOutcome(ending);
  });
}
