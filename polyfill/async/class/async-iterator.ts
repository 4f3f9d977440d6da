import { setPrototypeOf } from '../../intrinsics.js';
import { requireReceiver } from '../../operations/values.js';
import { map } from '../methods/map.js';
import { filter } from '../methods/filter.js';
import { flatMap } from '../methods/flatMap.js';
import { take } from '../methods/take.js';
import { drop } from '../methods/drop.js';
import { buffered } from '../methods/buffered.js';
import { reduce } from '../methods/reduce.js';
import { toArray } from '../methods/toArray.js';
import { forEach } from '../methods/forEach.js';
import { some } from '../methods/some.js';
import { every } from '../methods/every.js';
import { find } from '../methods/find.js';
import { fromFor } from '../methods/from.js';
import { createWrapper } from '../objects/helper.js';
import {
  createHelperPrototype,
  createWrapperPrototype,
  defineBaseMethods,
  defineMethod,
} from '../objects/prototypes.js';
import { ClassPrototype } from '../operations/instances.js';
import { openSyncIterator } from '../sources/sync-iterator.js';
import { createConstructor } from './constructor.js';
import type { PureAsyncHelper, PureAsyncIterator } from './types.js';

type Lazy = (iterator: never, first: never, second: never) => object;

/** Puts every method on a new class, whose helpers and wrappers inherit from it. */
const createClass = (): { _constructor: object; _wrapperPrototype: object } => {
  const prototype = defineBaseMethods(ClassPrototype);
  const wrapperPrototype = createWrapperPrototype(prototype);
  const constructor = createConstructor(prototype);
  const helperPrototype = createHelperPrototype(prototype);

  const defineLazy = (name: string, algorithm: Lazy): object =>
    defineMethod(prototype, name, 1, (iterator: never, first: never, second: never) =>
      setPrototypeOf(algorithm(iterator, first, second), helperPrototype),
    );

  defineLazy('map', map);
  defineLazy('filter', filter);
  defineLazy('flatMap', flatMap);
  defineLazy('take', take);
  defineLazy('drop', drop);
  defineLazy('buffered', buffered);
  defineMethod(prototype, 'reduce', 1, reduce);
  defineMethod(prototype, 'toArray', 0, toArray);
  defineMethod(prototype, 'forEach', 1, forEach);
  defineMethod(prototype, 'some', 1, some);
  defineMethod(prototype, 'every', 1, every);
  defineMethod(prototype, 'find', 1, find);
  defineMethod(constructor, 'from', 1, (_: unknown, value: unknown) => fromFor(prototype, wrapperPrototype, value));
  return { _constructor: constructor, _wrapperPrototype: wrapperPrototype };
};

const theClass = /* @__PURE__ */ createClass();

/** An abstract class with every method, for chaining and for subclassing. */
export const AsyncIterator = /* @__PURE__ */ (() => theClass._constructor)() as typeof PureAsyncIterator;
export type AsyncIterator<T> = PureAsyncIterator<T>;

/** Makes an `AsyncIterator` of a sync iterator. Values that are promises are awaited, as under `for await`. */
export function toAsync<T>(iterator: Iterator<T, unknown, undefined>): PureAsyncHelper<Awaited<T>> {
  const method = 'Iterator.prototype.toAsync';
  const source = openSyncIterator(method, requireReceiver(method, iterator));
  return createWrapper(theClass._wrapperPrototype, source) as PureAsyncHelper<Awaited<T>>;
}
