// Internal slots, as private fields. The lowered build uses slots.lowered.ts in this file's place.
//
// Each slot has a class of its own because classes from one factory would share inline caches.
// A failed read is caught, since `#field in object` needs a much newer engine than `#field` does.

import type { IteratorRecord, Link } from './records.js';

/** Makes objects that hold a record. No program meets the class: see objects/prototypes.ts. */
export interface SlotClass {
  new (record: IteratorRecord): object;
  prototype: object;
}

export class Helper {
  #link: IteratorRecord;

  constructor(link: IteratorRecord) {
    this.#link = link;
  }

  static _read(object: unknown): Link | undefined {
    try {
      return (object as Helper).#link as Link;
    } catch {
      // It is not one of ours.
    }
    return undefined;
  }
}

export class Wrapper {
  #iterated: IteratorRecord;

  constructor(iterated: IteratorRecord) {
    this.#iterated = iterated;
  }

  static _read(object: unknown): IteratorRecord | undefined {
    try {
      return (object as Wrapper).#iterated;
    } catch {
      // It is not one of ours.
    }
    return undefined;
  }
}
