import { createHelper } from '../objects/helper.js';
import { getIteratorForCallback } from '../operations/arguments.js';
import type { Algorithm } from '../types/algorithm.js';

/** https://tc39.es/ecma262/#sec-iterator.prototype.map. Its closure is `mapValue`, in operations/step.ts. */
export const map: Algorithm<'map'> = (iterator, mapper) =>
  createHelper(getIteratorForCallback('Iterator.prototype.map', iterator, mapper), mapper);
