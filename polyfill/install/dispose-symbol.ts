import { getDisposeSymbol, getOwnPropertyDescriptor, tryDefineProperty } from '../intrinsics.js';

/** A frozen `Symbol` is no obstacle: compiled `using` finds the registered symbol without it. */
export const defineDisposeSymbol = (): void => {
  if (getOwnPropertyDescriptor(Symbol, 'dispose')) return;
  tryDefineProperty(Symbol, 'dispose', { __proto__: null, value: getDisposeSymbol() } as PropertyDescriptor);
};
