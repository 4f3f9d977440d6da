import { typeError } from './errors.js';
import { onUnknownReceiver } from './realms.js';
import { DONE, isDone, State, type Done, type Link } from './records.js';
import { linkOf } from './slots.js';

/** What is left of https://tc39.es/ecma262/#sec-generatorvalidate for a link that is not suspended. */
const requireCompleted = (link: Link): void => {
  if (link.state === State.Executing) throw typeError(link.method, 'the helper is already running');
};

/** A finished helper keeps nothing alive. */
const release = (link: Partial<Link>): void => {
  link.iterator = link.next = link.fused = link.step = link.close = link.argument = undefined;
};

/** https://tc39.es/ecma262/#sec-generatorresume, without the result object. */
export const generatorResume = <T>(link: Link<unknown, unknown, T>): T | Done => {
  if (link.state < State.Executing) {
    link.state = State.Executing;
    try {
      const value = link.step(link);
      if (!isDone(value)) {
        link.state = State.SuspendedYield;
        return value;
      }
    } catch (error) {
      // The state is set before any call, since the error may be that the stack is full.
      link.state = State.Completed;
      release(link);
      throw error;
    }
    link.state = State.Completed;
    release(link);
  } else requireCompleted(link);
  return DONE;
};

/** https://tc39.es/ecma262/#sec-generatorresumeabrupt, for a return completion. */
const generatorResumeAbrupt = (link: Link): void => {
  if (link.state < State.Executing) {
    // A helper that never started has no body to run, so it is complete while its sources close.
    link.state = link.state === State.SuspendedYield ? State.Executing : State.Completed;
    try {
      link.close(link);
    } finally {
      link.state = State.Completed;
      release(link);
    }
  } else requireCompleted(link);
};

/**
 * https://tc39.es/ecma262/#sec-%iteratorhelperprototype%-object
 *
 * These live beside the operations because GetIteratorDirect recognises this `next`.
 */
export const helperMethods = {
  next(this: unknown, argument?: unknown): unknown {
    const link = linkOf(this);
    if (link === undefined) return onUnknownReceiver(this, 'next', 'iterator-exact helper', argument);
    const value = generatorResume(link);
    const done = isDone(value);
    return { value: done ? undefined : value, done };
  },

  return(this: unknown, argument?: unknown): unknown {
    const link = linkOf(this);
    if (link === undefined) return onUnknownReceiver(this, 'return', 'iterator-exact helper', argument);
    generatorResumeAbrupt(link);
    return { value: undefined, done: true };
  },
};
