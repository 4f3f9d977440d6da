// Taking one step: of a program's iterator, or of a link, which steps its own source in turn.
//
// Fields are compared with undefined, since V8 is slow to find the truth of a value of unknown type.

import { typeError } from './errors.js';
import { iteratorNext } from './next.js';
import { DONE, State, type Done, type IteratorRecord, type Link } from './records.js';

/** Empties a record, so that it keeps nothing alive and can be filled again. */
export const release = (link: Partial<Link>): void => {
  link._iterator = link._next = link._receiver = link._fused = link._step = link._close = link._argument = undefined;
};

/** https://tc39.es/ecma262/#sec-generatorresume, without the result object. */
export const generatorResume = <T>(link: Link<unknown, unknown, T>): T | Done => {
  if (link._state >= State.Executing) {
    if (link._state === State.Completed) return DONE;
    throw typeError(link._method, 'the helper is already running');
  }
  link._state = State.Executing;
  try {
    let value;
    if (link._step !== undefined) value = link._step(link);
    else {
      // This is `iteratorStepValue(link)`, spelled out so that a chain of such links takes one stack frame for each.
      value = link._fused !== undefined ? generatorResume(link._fused) : iteratorNext(link);
      if (value !== DONE) value = link._onValue!(link, value);
    }
    if (value !== DONE) {
      link._state = State.SuspendedYield;
      return value as T;
    }
  } catch (error) {
    // The state is set before any call, since the error may be that the stack is full.
    link._state = State.Completed;
    release(link);
    throw error;
  }
  link._state = State.Completed;
  release(link);
  return DONE;
};

/** https://tc39.es/ecma262/#sec-iteratorstepvalue */
export const iteratorStepValue = <T>(record: IteratorRecord<T>): T | Done =>
  record._fused !== undefined ? generatorResume(record._fused) : (iteratorNext(record) as T | Done);

/** https://tc39.es/ecma262/#sec-iteratorstep. True if there was a value, which is left unread. */
export const iteratorStep = (record: IteratorRecord): boolean =>
  (record._fused !== undefined ? generatorResume(record._fused) : iteratorNext(record, true)) !== DONE;
