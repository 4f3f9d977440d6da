// The lowered build uses named-global.lowered.ts in this file's place.

export const findNamedGlobal = (): unknown => typeof globalThis === 'object' && globalThis;
