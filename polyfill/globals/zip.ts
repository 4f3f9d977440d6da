import type { ZipInputs, ZipOptions, ZipPadding, ZipRow } from '../types.js';

declare global {
  interface IteratorConstructor {
    /** Lazily yields arrays of the inputs' values, side by side. */
    zip<Inputs extends ZipInputs, Options extends ZipOptions<ZipPadding> = { mode: 'shortest' }>(
      iterables: Inputs,
      options?: Options,
    ): IteratorObject<ZipRow<Inputs, Options>, undefined, unknown>;
  }
}
