// named-global.ts for engines without `globalThis`.

declare const self: unknown;
declare const global: unknown;

export const findNamedGlobal = (): unknown =>
  (typeof globalThis === 'object' && globalThis) ||
  (typeof self === 'object' && self) ||
  (typeof global === 'object' && global);
