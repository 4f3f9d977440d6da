// A stream's iterator releases the stream in `return`, but only between two reads, which is where `for await` stops.
// A chain may also be closed before its first read, or while one waits for a chunk.
// Streams are known by their shape, so that this needs no import from Node.

import { getPrototypeOf } from '../../intrinsics.js';
import { isCallable, isObject } from '../../operations/values.js';
import { call } from '../intrinsics.js';
import { ignoreOutcome } from '../operations/await.js';
import type { Source } from '../operations/source.js';
import { closeAndEndPulls, endPulls, isGenerator, makeInterruptible, readInterruptibly } from './interrupt.js';

export interface NodeStream {
  pipe: unknown;
  read?(): unknown;
  iterator?(): object;
  errored?: unknown;
  /** True for a stream that closes its file when it ends. */
  autoClose?: boolean;
  on(event: string, listener: () => void): void;
  removeListener(event: string, listener: () => void): void;
  listeners(event: string): unknown[];
  destroy(): void;
}

export const isNodeStream = (value: unknown): value is NodeStream =>
  isObject(value) &&
  isCallable((value as NodeStream).pipe) &&
  isCallable((value as NodeStream).listeners) &&
  isCallable((value as NodeStream).destroy);

/** The stream, if Node's code made this iterator of one. To tell, it is compared with another, which never starts. */
export const streamBehind = (iterator: object): NodeStream | undefined => {
  const stream = (iterator as { stream: unknown }).stream;
  const isNodesOwn =
    isNodeStream(stream) &&
    isCallable(stream.iterator) &&
    getPrototypeOf(stream.iterator()) === getPrototypeOf(iterator);
  return isNodesOwn ? stream : undefined;
};

/** An error that nothing listens for ends the process. */
export const ignoreError = (): void => {};

export const adaptNodeStream = (source: Source, stream: NodeStream): void => {
  /** The listener that wakes this iterator alone. If we cannot tell which it is, a close waits for the next chunk. */
  let wake: unknown;

  async function readFirst(): Promise<unknown> {
    source._read = readInterruptibly;
    if (stream.errored) throw stream.errored;
    stream.removeListener('error', ignoreError);
    const countBefore = stream.listeners('readable').length;
    const answer = readInterruptibly(source);
    const listeners = stream.listeners('readable');
    // It has added one just now, unless it had started before we got it.
    wake = listeners[listeners.length === 1 ? 0 : countBefore];
    return await answer;
  }

  function replaceRead(): void {
    stream.read = () => {
      endPulls(source);
      return {};
    };
  }

  async function replaceReadInMicrotask(): Promise<void> {
    await undefined;
    replaceRead();
  }

  /**
   * Node's own iterator is brought to where `return` works, by a made-up chunk. Destroying the stream ourselves would
   * be wrong: only the iterator knows whether it was made with `destroyOnReturn: false`, and it spares the socket of a
   * request that a server has yet to answer. We replace `read` only while nothing but this iterator can run.
   */
  async function closeThroughIterator(): Promise<void> {
    const realRead = stream.read;
    if (source._read === readFirst) {
      // An iterator that starts reads at once.
      replaceRead();
      ignoreOutcome(readFirst());
    } else if (source._lock!._isBusy && wake) {
      // If the stream has just woken it, let it read first. It may then wait again.
      await undefined;
      // Once woken, it reads in a microtask, which falls right between these two.
      replaceReadInMicrotask();
      call(wake, stream);
      await undefined;
    }
    if (stream.read !== realRead) delete stream.read;
    // The real one may have been the stream's own.
    if (stream.read !== realRead) stream.read = realRead;
    await closeAndEndPulls(source);
  }

  /** Of any other iterator we know nothing, so we destroy the stream where `return` may not. */
  async function closeAndDestroy(): Promise<void> {
    const closing = closeAndEndPulls(source);
    const isReading = source._lock!._isBusy;
    if (source._read === readFirst || isReading) stream.destroy();
    // A generator that waits for an event may never notice that.
    if (isReading && isGenerator(source._iterator)) {
      ignoreOutcome(closing);
      endPulls(source);
    } else {
      await closing;
    }
  }

  // Until the iterator starts, it does not listen. The first read reports what has gone wrong by then.
  // Our listener stays only on a stream that is destroyed before that, whose error may still be on its way.
  stream.on('error', ignoreError);
  makeInterruptible(source);
  source._read = readFirst;
  source._close = streamBehind(source._iterator) ? closeThroughIterator : closeAndDestroy;
};
