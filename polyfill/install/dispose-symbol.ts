import { defineProperty, getDisposeSymbol, getOwnPropertyDescriptor, isExtensible } from '../intrinsics.js';

/** A frozen `Symbol` is no obstacle: compiled `using` finds the registered symbol without it. */
export const defineDisposeSymbol = (): void => {
  if (getOwnPropertyDescriptor(Symbol, 'dispose') || !isExtensible(Symbol)) return;
  defineProperty(Symbol, 'dispose', { __proto__: null, value: getDisposeSymbol() } as PropertyDescriptor);
};
