// The lowered build uses derive.lowered.ts in this file's place.

import type { IteratorRecord } from '../operations/records.js';
import type { SlotClass } from '../operations/slots.js';

/** A class with the same slot, and a prototype of its own. */
export const derive = (Base: SlotClass): SlotClass =>
  class extends Base {
    // The default constructor spreads its arguments, which old engines do with the array iterator.
    constructor(record: IteratorRecord) {
      super(record);
    }
  };
