import { typeError } from '../../operations/errors.js';
import { PromiseConstructor } from '../intrinsics.js';
import { createPull } from './pull.js';
import { Outcome, type Executor, type Handler, type Link } from './records.js';
import { linkOf } from './slot.js';

const requireLink = (method: string, receiver: unknown): Link => {
  const link = linkOf(receiver);
  if (link) return link;
  throw typeError(method, 'the receiver is not an async iterator helper');
};

/** Where a chain meets a program, and an answer settles a promise. */
const createExecutor = (receiver: unknown): Executor => {
  let link: Link;
  let resolve: Handler | undefined;
  let reject: Handler | undefined;
  const request = createPull(undefined, undefined, (outcome, payload) => {
    if (outcome === Outcome.Error) reject!(payload);
    else if (outcome === Outcome.Value) resolve!({ value: payload, done: false });
    else resolve!(payload || { value: undefined, done: true });
    resolve = reject = undefined;
    link._idle = executor;
  });
  const executor: Executor = (onResult, onError) => {
    if (!link) link = requireLink('next', receiver);
    link._idle = undefined;
    resolve = onResult;
    reject = onError;
    link._step(request);
  };
  return executor;
};

async function returnFrom(receiver: unknown): Promise<IteratorResult<unknown>> {
  await requireLink('return', receiver)._return();
  return { value: undefined, done: true };
}

export const linkMethods = {
  next(this: unknown): Promise<unknown> {
    const link = linkOf(this);
    return new PromiseConstructor((link && link._idle) || createExecutor(this));
  },

  return(this: unknown): Promise<unknown> {
    return returnFrom(this);
  },
};
