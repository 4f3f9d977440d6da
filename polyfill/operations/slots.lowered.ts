// Internal slots for engines without private fields. A compiler's own lowering would not do: it
// looks up `WeakMap.prototype.get` at each use, where a program can replace it.

import { defineValue } from './properties.js';
import type { IteratorRecord } from './records.js';
import type { SlotClass } from './slots.js';

const createClass = (): SlotClass => {
  const slot = new WeakMap<object, IteratorRecord>();
  defineValue(defineValue(slot, 'get', slot.get), 'set', slot.set);
  function Instance(this: object, record: IteratorRecord): void {
    slot.set(this, record);
  }
  Instance._read = (object: object): IteratorRecord | undefined => slot.get(object);
  return Instance as unknown as SlotClass;
};

export const Helper = /* @__PURE__ */ createClass();
export const Wrapper = /* @__PURE__ */ createClass();
