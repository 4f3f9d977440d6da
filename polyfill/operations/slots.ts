// Internal slots, as private fields. The lowered build uses slots.lowered.ts in this file's place.
//
// Each slot has a class of its own because classes from one factory would share inline caches.
// A failed read is caught, since `#field in object` needs a much newer engine than `#field` does.

import { create } from '../intrinsics.js';
import type { IteratorRecord, Link } from './records.js';

/** Lets a subclass put its fields on an object with any prototype. */
class Instance {
  constructor(prototype: object) {
    return create(prototype);
  }
}

class Helper extends Instance {
  #link: Link;

  constructor(prototype: object, link: Link) {
    super(prototype);
    this.#link = link;
  }

  static read(object: unknown): Link | undefined {
    try {
      return (object as Helper).#link;
    } catch {
      return undefined;
    }
  }
}

class Wrapper extends Instance {
  #iterated: IteratorRecord;

  constructor(prototype: object, iterated: IteratorRecord) {
    super(prototype);
    this.#iterated = iterated;
  }

  static read(object: unknown): IteratorRecord | undefined {
    try {
      return (object as Wrapper).#iterated;
    } catch {
      return undefined;
    }
  }
}

export const createWithLink = (prototype: object, link: Link): object => new Helper(prototype, link);
export const linkOf = (object: unknown): Link | undefined => Helper.read(object);

export const createWithIterated = (prototype: object, iterated: IteratorRecord): object =>
  new Wrapper(prototype, iterated);
export const iteratedOf = (object: unknown): IteratorRecord | undefined => Wrapper.read(object);
