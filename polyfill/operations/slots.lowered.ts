// Internal slots for engines without private fields. A compiler's own lowering would not do: it
// looks up `WeakMap.prototype.get` at each use, where a program can replace it.

import { call, create } from '../intrinsics.js';
import type * as slots from './slots.js';

const { get } = WeakMap.prototype;
const links = new WeakMap();
const records = new WeakMap();

const creator = (map: WeakMap<object, unknown>) => {
  const set = map.set.bind(map);
  return (prototype: object, value: unknown): object => {
    const object = create(prototype);
    set(object, value);
    return object;
  };
};

export const createWithLink: typeof slots.createWithLink = creator(links);
export const linkOf = ((object) => call(get, links, object)) as typeof slots.linkOf;

export const createWithIterated: typeof slots.createWithIterated = creator(records);
export const iteratedOf = ((object) => call(get, records, object)) as typeof slots.iteratedOf;
