import { iteratorClose } from '../operations/close.js';
import { helperMethods } from '../operations/helper-methods.js';
import { getIteratorDirect } from '../operations/get-iterator.js';
import type { IteratorRecord, Link } from '../operations/records.js';
import { Helper } from '../operations/slots.js';
import type { IteratorHelper } from '../types/index.js';
import { setUpPrototype } from './prototypes.js';

/** https://tc39.es/ecma262/#sec-%iteratorhelperprototype%-object */
export const StandardHelper = /* @__PURE__ */ setUpPrototype(Helper, helperMethods, 'Iterator Helper');

/** https://tc39.es/ecma262/#sec-createiteratorfromclosure. The source's record becomes the link. */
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

/** Stands for the source of a helper that has several, and keeps their records itself. */
export const noSource = (method: string): IteratorRecord => getIteratorDirect(method, { next: noSource });
