import { Need, Outcome, type Pull, type Receiver, type Source } from './records.js';

/** Answers a request. What a source says of a position beyond its end is dropped. */
export const answer: Receiver = (outcome, payload, request) => {
  const source = request._source;
  if (source) {
    if (outcome !== Outcome.Value) source._isOpen = false;
    if (outcome === Outcome.Done && request._position < source._end) source._end = request._position;
    if (request._position >= source._end) {
      outcome = Outcome.Done;
      payload = undefined;
    }
  }
  request._receiver(outcome, payload, request);
};

/** Gives the answer of a pull to the request that it was made for. */
export const passOn: Receiver = (outcome, payload, pull) => {
  pull._payload = undefined;
  answer(outcome, payload, pull._request!);
};

export const createPull = (source?: Source, request?: Pull, receiver: Receiver = passOn): Pull => ({
  _source: source,
  _position: 0,
  _need: Need.Value,
  _receiver: receiver,
  _request: request,
  _child: undefined,
  _callee: undefined,
  _resume: undefined,
  _onFulfilled: undefined,
  _onRejected: undefined,
  _outcome: undefined,
  _payload: undefined,
  _isCertain: false,
  _queue: undefined,
  _before: undefined!,
  _after: undefined!,
});

/** The pull that stands for `request` one link further up. It is free again whenever the request is. */
export const childOf = (request: Pull, source?: Source, receiver?: Receiver): Pull =>
  request._child || (request._child = createPull(source, request, receiver));
