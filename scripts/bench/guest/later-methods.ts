// The methods that TypeScript's lib lacks. The package's own global types exist only after a build.
import type { Methods, Statics } from '../../../polyfill/types/index.js';

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- interfaces that merge */
declare global {
  interface IteratorObject<T, TReturn, TNext> extends Pick<Methods<T>, 'chunks' | 'windows' | 'includes' | 'join'> {}
  interface IteratorConstructor extends Pick<Statics, 'concat' | 'zip' | 'zipKeyed'> {}
}
