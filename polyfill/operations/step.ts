// Taking one step: of a program's iterator, or of a link, which steps its own source in turn.
//
// Fields are compared with undefined, since V8 is slow to find the truth of a value of unknown type.

import { callNext } from './call.js';
import { iteratorCloseOnError } from './close.js';
import { typeError } from './errors.js';
import { DONE, isDone, State, type Done, type IteratorRecord, type Link } from './records.js';
import { requireObject } from './values.js';

/**
 * https://tc39.es/ecma262/#sec-iteratornext, and then the result's `done` and, unless `skip`, its `value`.
 * @hot
 */
const iteratorNext = (record: IteratorRecord, skip?: true): unknown => {
  const next = record._next;
  const iterator = record._iterator;
  const result = callNext(next, iterator) as IteratorResult<unknown>;
  if (typeof result !== 'object' || result === null) requireObject(record._method, result, 'the result of next()');
  return result.done ? DONE : skip || result.value;
};

/** A finished helper keeps nothing alive. */
export const release = (link: Partial<Link>): void => {
  link._iterator = link._next = link._fused = link._step = link._close = link._argument = undefined;
};

/**
 * The closure of `map`, once its source has been stepped.
 * @hot
 */
const mapValue = (link: Link, value: unknown): unknown => {
  const mapper = link._argument as (value: unknown, index: number) => unknown;
  try {
    return isDone(value) ? value : mapper(value, link._counter++);
  } catch (error) {
    throw iteratorCloseOnError(link, error);
  }
};

/**
 * https://tc39.es/ecma262/#sec-generatorresume, without the result object.
 *
 * A link with no step of its own maps. The commonest link thus costs no indirect call, and one stack
 * frame instead of two.
 */
export const generatorResume = <T>(link: Link<unknown, unknown, T>): T | Done => {
  if (link._state < State.Executing) {
    link._state = State.Executing;
    try {
      const value = link._step !== undefined ? link._step(link) : mapValue(link, iteratorStepValue(link));
      if (!isDone(value)) {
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
  } else if (link._state === State.Executing) throw typeError(link._method, 'the helper is already running');
  return DONE;
};

/** https://tc39.es/ecma262/#sec-iteratorstep. True if there was a value, which is left unread. */
export const iteratorStep = (record: IteratorRecord): boolean =>
  !isDone(record._fused !== undefined ? generatorResume(record._fused) : iteratorNext(record, true));

/**
 * https://tc39.es/ecma262/#sec-iteratorstepvalue
 * @inline
 */
export const iteratorStepValue = <T>(record: IteratorRecord<T>): T | Done =>
  record._fused !== undefined ? generatorResume(record._fused) : (iteratorNext(record) as T | Done);
