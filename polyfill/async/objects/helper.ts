import { closeOnce } from '../operations/close.js';
import type { Link, Source } from '../operations/records.js';
import { createWithLink } from '../operations/slot.js';
import { step } from '../operations/step.js';
import type { AsyncIteratorHelper } from '../types.js';
import { BasePrototype, createHelperPrototype } from './prototypes.js';

const HelperPrototype = /* @__PURE__ */ createHelperPrototype(BasePrototype);

/** A helper that owns `source`. */
export const createHelper = <T>(
  source: Source,
  onRequest: Link['_step'],
  onReturn: Link['_return'] = () => closeOnce(source),
  prototype: object = HelperPrototype,
): AsyncIteratorHelper<T> =>
  createWithLink(prototype, {
    _step: onRequest,
    _return: onReturn,
    _depth: source._fused ? source._fused._depth + 1 : 0,
    _idle: undefined,
  }) as AsyncIteratorHelper<T>;

/** Unlike a helper, a wrapper passes on an iterator's last result, and goes on after a rejection if that does. */
export const createWrapper = (prototype: object, source: Source): object =>
  createHelper(source, (request) => step(source, request), undefined, prototype);
