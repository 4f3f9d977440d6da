// A link is one helper or wrapper in a chain. All links share one `next` and one `return`, which look up
// the link in an internal slot. This entry is bundled alone, so that slot never holds a sync helper's record.

import { setPrototypeOf } from '../../intrinsics.js';
import { typeError } from '../../operations/errors.js';
import { Helper } from '../../operations/slots.js';
import type { Closable } from './close.js';
import { finished, type Result } from './results.js';
import type { Source } from './source.js';

export interface Link {
  _source: Closable & Pick<Source, '_waiting'>;
  _next(): Promise<unknown>;
  _close(reason: unknown): Promise<void> | undefined;
  /** A wrapper only passes pulls on to its source. */
  _isWrapper: boolean;
}

export const createWithLink = (prototype: object, link: Link): object =>
  setPrototypeOf(new Helper(link as never), prototype);

export const linkOf = (object: unknown): Link | undefined => Helper._read(object) as Link | undefined;

async function rejectReceiver(method: string): Promise<never> {
  throw typeError(method, 'the receiver is not an async helper');
}

/** The `next` of all links. Only method syntax makes it unconstructible. */
export const linkMethods = {
  next(this: unknown): Promise<unknown> {
    const link = linkOf(this);
    return link ? link._next() : rejectReceiver('next');
  },
};

/** The `return` of all links, with the receiver first. */
export async function returnFrom(receiver: unknown, reason: unknown): Promise<Result> {
  const link = linkOf(receiver);
  await (link ? link._close(reason) : rejectReceiver('return'));
  return finished();
}
