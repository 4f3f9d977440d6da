// The lowered build uses list-storage.lowered.ts in this file's place.

import { ArrayConstructor, setPrototypeOf } from '../intrinsics.js';

/** An array that inherits no index, so that no write to it, or read past its end, can meet an accessor. */
export interface List<T> {
  length: number;
  [index: number]: T;
}

// A subclass is several times faster to make than an array whose prototype is changed afterwards.
const ListClass = /* @__PURE__ */ (() => {
  class Unchained extends ArrayConstructor {
    // The default constructor spreads its arguments, which old engines do with the array iterator.
    constructor() {
      super();
    }
  }
  setPrototypeOf(Unchained.prototype, null);
  return Unchained;
})();

export const createList = <T>(): List<T> => new ListClass();
