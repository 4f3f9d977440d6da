import { chunks } from './chunks.js';
import { concat } from './concat.js';
import { dispose } from './dispose.js';
import { drop } from './drop.js';
import { every } from './every.js';
import { filter } from './filter.js';
import { find } from './find.js';
import { flatMap } from './flatMap.js';
import { forEach } from './forEach.js';
import { from } from './from.js';
import { includes } from './includes.js';
import { join } from './join.js';
import { map } from './map.js';
import { reduce } from './reduce.js';
import { some } from './some.js';
import { take } from './take.js';
import { toArray } from './toArray.js';
import { windows } from './windows.js';
import { zip } from './zip.js';
import { zipKeyed } from './zipKeyed.js';

export const algorithms = {
  from,
  concat,
  zip,
  zipKeyed,
  map,
  filter,
  take,
  drop,
  flatMap,
  chunks,
  windows,
  reduce,
  toArray,
  forEach,
  some,
  every,
  find,
  includes,
  join,
  dispose,
};
