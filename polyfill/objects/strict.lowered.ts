// strict.ts for engines without classes.

import { iteratorSymbol } from '../intrinsics.js';
import type { Strict as StrictClass } from './strict.js';

// With a key that it can read, Closure Compiler turns the method into a plain function.
export const Strict: Omit<typeof StrictClass, 'prototype'> = {
  _toMethod: (algorithm) =>
    ({
      [iteratorSymbol](this: unknown, first: unknown, second: unknown): unknown {
        return arguments.length > 1 ? algorithm(this, first, second) : algorithm(this, first);
      },
    })[iteratorSymbol],

  _toConstructor: (construct) =>
    function (this: object): object {
      return construct(this, new.target);
    },
};
