import { closeOnce } from '../operations/close.js';
import { createWithLink, type Link } from '../operations/links.js';
import { yielded, type Result } from '../operations/results.js';
import { markAnswered, pull, requireResult, type Source } from '../operations/source.js';
import type { AsyncIteratorHelper } from '../types.js';
import { BasePrototype, createHelperPrototype } from './prototypes.js';

const HelperPrototype = /* @__PURE__ */ createHelperPrototype(BasePrototype);

/** A helper that owns `source`. Unless it has a `return` of its own, that closes the source. */
export const createHelper = <T>(
  source: Link['_source'],
  next: Link['_next'],
  onReturn: Link['_close'] = () => closeOnce(source),
): AsyncIteratorHelper<T> =>
  createWithLink(HelperPrototype, {
    _source: source,
    _next: next,
    _close: onReturn,
    _isWrapper: false,
  }) as AsyncIteratorHelper<T>;

/** Unlike a helper, a wrapper passes on an iterator's last result, and goes on after a rejection if that does. */
export const createWrapper = (prototype: object, source: Source): object => {
  async function next(): Promise<Result> {
    try {
      const result = requireResult(source, await pull(source));
      if (!result.done) return yielded(result.value);
      // The calls that wait their turn must not reach an iterable's iterator after its end.
      if (source._lock) source._isOpen = false;
      return result;
    } finally {
      markAnswered(source);
    }
  }

  return createWithLink(prototype, {
    _source: source,
    _next: next,
    _close: (reason) => closeOnce(source, reason),
    _isWrapper: true,
  });
};
