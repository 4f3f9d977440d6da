import type { ZipKeyedInputs, ZipKeyedRow, ZipOptions } from '../types.js';

declare global {
  interface IteratorConstructor {
    /** Lazily yields records of the inputs' values, under the inputs' keys. */
    zipKeyed<Inputs extends object & ZipKeyedInputs<Inputs>, Options extends ZipOptions<object> = { mode: 'shortest' }>(
      iterables: Inputs,
      options?: Options,
    ): IteratorObject<ZipKeyedRow<Inputs, Options>, undefined, unknown>;
  }
}
