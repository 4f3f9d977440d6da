// derive.ts for engines without classes.

import { apply, type AnyFunction } from '../intrinsics.js';
import type { SlotClass } from '../operations/slots.js';

export const derive = (Base: SlotClass): SlotClass =>
  function (this: object, record: unknown): void {
    apply(Base as unknown as AnyFunction, this, [record]);
  } as unknown as SlotClass;
