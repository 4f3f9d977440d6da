// Finds out where a case failed. A Test262Error has no stack, and $DONE passes on only a message.

import { stackOf } from './output.js';

const { defineProperty, getOwnPropertyDescriptor } = Object;
const set = typeof Reflect === 'object' ? Reflect.set : (): boolean => false;
const TraceMap = WeakMap;
const remember = Function.prototype.call.bind(WeakMap.prototype.set);
const recall = Function.prototype.call.bind(WeakMap.prototype.get);

interface Harness {
  Test262Error?: unknown;
  $DONE?: unknown;
}

export interface Tracer {
  /**
   * To be called once the harness files have run; test262 lets a runner override what they define. It
   * takes the realm's own Error, since a page from a file does not see the frames of another realm.
   */
  watch(global: Harness, OwnError: ErrorConstructor): void;
  stackOf(thrown: unknown): string;
  /** Of the last error that was given to $DONE. */
  stackOfDone(): string;
}

/** The default of ten frames may all be in the harness. */
const FRAMES = 40;

const traceHere = (RealmError: ErrorConstructor): Error => {
  const limit = RealmError.stackTraceLimit;
  if (!limit || !set(RealmError, 'stackTraceLimit', FRAMES)) return new RealmError();
  const trace = new RealmError();
  RealmError.stackTraceLimit = limit;
  return trace;
};

export const createTracer = (): Tracer => {
  const traces = new TraceMap<object, Error>();
  const stackOfTraced = (thrown: unknown): string => stackOf(recall(traces, thrown) || thrown);
  let RealmError: ErrorConstructor;
  let givenToDone: unknown;

  // Its constructor assigns the message, and so runs this.
  function setMessage(this: object, value: unknown): void {
    const plain = { __proto__: null, value, writable: true, enumerable: true, configurable: true };
    remember(traces, defineProperty(this, 'message', plain), traceHere(RealmError));
  }

  return {
    watch(global, OwnError): void {
      RealmError = OwnError;
      const { Test262Error, $DONE } = global;
      const prototype = typeof Test262Error === 'function' && (Test262Error.prototype as object);
      if (prototype && !('message' in prototype) && Object.isExtensible(prototype)) {
        defineProperty(prototype, 'message', { set: setMessage, configurable: true });
      }
      if (typeof $DONE === 'function' && (getOwnPropertyDescriptor(global, '$DONE') || {}).writable) {
        const apply = Function.prototype.apply.bind($DONE);
        global.$DONE = (...args: unknown[]): unknown => {
          if (args.length && args[0]) givenToDone = args[0];
          return apply(undefined, args);
        };
      }
    },
    stackOf: stackOfTraced,
    stackOfDone: () => stackOfTraced(givenToDone),
  };
};
