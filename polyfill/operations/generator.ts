import { typeError } from './errors.js';
import { callInOwnRealm } from './realms.js';
import { DONE, isDone, State, type Done, type Generator } from './records.js';
import { generatorOf } from './slots.js';

/** https://tc39.es/ecma262/#sec-generatorvalidate. False when there is nothing left to resume. */
const generatorValidate = (generator: Generator): boolean => {
  if (generator.state === State.Executing) throw typeError(generator.method, 'the helper is already running');
  return generator.state !== State.Completed;
};

/** https://tc39.es/ecma262/#sec-generatorresume, without the result object. */
export const generatorResume = <T>(generator: Generator<T>): T | Done => {
  if (generatorValidate(generator)) {
    const step = generator.step!;
    generator.state = State.Executing;
    try {
      const value = step();
      if (!isDone(value)) {
        generator.state = State.SuspendedYield;
        return value;
      }
    } catch (error) {
      // Not a call: the error may be that the stack is full.
      generator.state = State.Completed;
      generator.step = generator.close = undefined;
      throw error;
    }
    generator.state = State.Completed;
    generator.step = generator.close = undefined;
  }
  return DONE;
};

/** https://tc39.es/ecma262/#sec-generatorresumeabrupt, for a return completion. */
const generatorResumeAbrupt = (generator: Generator): void => {
  if (generatorValidate(generator)) {
    const close = generator.close!;
    generator.step = generator.close = undefined;
    // A helper that never started has no body to run, so it is complete while its sources close.
    generator.state = generator.state === State.SuspendedStart ? State.Completed : State.Executing;
    try {
      close();
    } finally {
      generator.state = State.Completed;
    }
  }
};

/**
 * https://tc39.es/ecma262/#sec-%iteratorhelperprototype%-object
 *
 * These live beside the operations because GetIteratorDirect recognises this `next`.
 */
export const helperMethods = {
  next(this: unknown, argument?: unknown): unknown {
    'use strict';
    const generator = generatorOf(this);
    if (!generator) return callInOwnRealm(this, 'next', 'iterator-exact helper', argument);
    const value = generatorResume(generator);
    const done = isDone(value);
    return { value: done ? undefined : value, done };
  },

  return(this: unknown, argument?: unknown): unknown {
    'use strict';
    const generator = generatorOf(this);
    if (!generator) return callInOwnRealm(this, 'return', 'iterator-exact helper', argument);
    generatorResumeAbrupt(generator);
    return { value: undefined, done: true };
  },
};
