import { typeError } from '../../operations/errors.js';
import { isCallable, requireObject } from '../../operations/values.js';
import { call } from '../intrinsics.js';
import { identity, invoke, promiseOf, wait } from './await.js';
import { closeOnError } from './close.js';
import { answer } from './pull.js';
import { Kind, Need, Outcome, type Pull, type Receiver, type Source } from './records.js';

/**
 * Reads a result of `next`. The end is passed on with the result object that told of it. Only the
 * results of a sync iterator have a `receiver`, and their values are always read, since they may reject.
 */
const readResult = (outcome: Outcome, payload: unknown, request: Pull, receiver: Receiver = answer): void => {
  try {
    if (outcome === Outcome.Value) {
      const method = request._callee!._method;
      const result = requireObject(method, payload, 'the result of next()') as IteratorResult<unknown>;
      if (result.done) outcome = Outcome.Done;
      else if (request._need !== Need.Step || receiver !== answer) payload = result.value;
    }
  } catch (error) {
    outcome = Outcome.Error;
    payload = error;
  }
  receiver(outcome, payload, request);
};

/** As under `for await`, a sync iterator is closed when one of its values rejects. */
const onValueSettled: Receiver = (outcome, payload, request) =>
  outcome === Outcome.Error
    ? closeOnError(request._callee!, payload, answer, request)
    : answer(outcome, payload, request);

/** A sync iterator's values are awaited. Its end is told at once, even while earlier values are pending. */
const onSyncResult: Receiver = (outcome, payload, request) => {
  if (outcome !== Outcome.Value) {
    request._callee!._isOpen = false;
    answer(outcome, payload, request);
  } else if (request._need === Need.ValueAtOnce) {
    invoke(identity, payload, request, onValueSettled);
  } else {
    wait(payload, onValueSettled, request);
  }
};

const callNext = (source: Source, request: Pull): void => {
  request._callee = source;
  let result, promise;
  try {
    if (!isCallable(source._next)) {
      throw typeError(source._method, 'the iterator has no next method; pass an iterable to from');
    }
    result = call(source._next, source._iterator);
    promise = source._kind === Kind.Unknown && promiseOf(result);
  } catch (error) {
    return answer(Outcome.Error, error, request);
  }
  if (promise || source._kind === Kind.Async) wait(promise || result, readResult, request);
  else readResult(Outcome.Value, result, request, onSyncResult);
};

/** Puts a request to a source. One that has ended, failed or been closed is not asked again. */
export const step = (source: Source, request: Pull): void => {
  if (!source._isOpen) answer(Outcome.Done, undefined, request);
  else if (source._fused) source._fused._step(request);
  else callNext(source, request);
};

/** Gives a pull the next position in its source, and makes it. */
export const start = (pull: Pull): void => {
  pull._position = pull._source!._pulls++;
  step(pull._source!, pull);
};
