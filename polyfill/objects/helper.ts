import { iteratorClose } from '../operations/close.js';
import { helperMethods } from '../operations/helper-methods.js';
import { DONE, type Done, type IteratorRecord, type Link } from '../operations/records.js';
import { Helper } from '../operations/slots.js';
import { release } from '../operations/step.js';
import type { IteratorHelper } from '../types/index.js';
import { setUpPrototype } from './prototypes.js';

/** https://tc39.es/ecma262/#sec-%iteratorhelperprototype%-object */
export const StandardHelper = /* @__PURE__ */ setUpPrototype(Helper, helperMethods, 'Iterator Helper');

/**
 * https://tc39.es/ecma262/#sec-createiteratorfromclosure
 *
 * The source's record becomes the link. A helper with several sources keeps their records itself, and gives
 * an empty one here. `Link` says what the parts of the closure do. One with an `_onValue` needs no `step`.
 */
export const createHelper = <In, Argument, Out>(
  link: IteratorRecord<In> & Partial<Link<In, Argument, Out>>,
  argument: Argument,
  step?: Link<In, Argument, Out>['_step'],
  close: Link<In, Argument, Out>['_close'] = iteratorClose,
): IteratorHelper<Out> => {
  link._argument = argument;
  link._step = step;
  link._close = close;
  return new StandardHelper(link) as IteratorHelper<Out>;
};

const finish = (): Done => DONE;

/** For a value that is yielded after the source has ended. The source is then neither stepped nor closed again. */
export const yieldLast = <Out>(link: Link, value: Out): Out => {
  release(link);
  link._step = link._close = finish;
  return value;
};
