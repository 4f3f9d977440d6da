// What `for await` leaves open: a `readline` interface, and a directory of which nothing was read.

import { isCallable } from '../../operations/values.js';
import type { Source } from '../operations/source.js';
import { ignoreError, isNodeStream, type NodeStream } from './node-stream.js';

interface Readline {
  prompt: unknown;
  closed?: boolean;
  input: NodeStream;
  close(): void;
}

interface Directory {
  readSync: unknown;
  close(): Promise<void>;
}

const isReadline = (value: object): value is Readline =>
  isCallable((value as Readline).prompt) && isNodeStream((value as Readline).input);

const isDirectory = (value: object): value is Directory =>
  isCallable((value as Directory).readSync) && isCallable((value as Directory).close);

export const alsoCloseFiles = (source: Source, iterable: object): void => {
  const close = source._close;
  if (isReadline(iterable)) {
    source._close = async function () {
      await close(source);
      if (!iterable.closed) iterable.close();
      // Any input but a file may still be of use to its owner.
      if (iterable.input.autoClose) {
        iterable.input.on('error', ignoreError);
        iterable.input.destroy();
      }
    };
  } else if (isDirectory(iterable)) {
    source._close = () => (source._pulls > 0 ? close(source) : iterable.close());
  }
};
