// strict.ts for engines without classes.

import type { Strict as StrictClass } from './strict.js';

export const Strict: Omit<typeof StrictClass, 'prototype'> = {
  _toMethod: (algorithm) =>
    ({
      method(this: unknown, first: unknown, second: unknown): unknown {
        return arguments.length > 1 ? algorithm(this, first, second) : algorithm(this, first);
      },
    }).method,

  _toConstructor: (construct) =>
    function (this: object): object {
      return construct(this, new.target);
    },
};
