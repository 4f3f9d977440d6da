import { typeError } from '../../operations/errors.js';

/** States an invariant. The property test runs these calls, and the build removes them with their arguments. */
export const assert = (holds: boolean, invariant: string): void => {
  if (!holds) throw typeError('an invariant is broken', invariant);
};
