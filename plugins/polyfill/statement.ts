// The polyfill as one statement that declares nothing. It is valid in a classic script and in a module of either kind.

import type { Script } from './script.js';

export interface Surroundings {
  /** It is compiled or minified as part of an ES module. */
  isInModule?: boolean;
  /** It shares a scope with code that no bundler has checked it against. */
  isPasted?: boolean;
}

const GLOBAL = ['globalThis', 'self', 'global'].map((name) => `typeof ${name}=="object"&&${name}||`).join('') + '{}';

export function statementOf({ body, builtIns, lowered }: Script, { isInModule, isPasted }: Surroundings = {}): string {
  const parameters = isPasted ? builtIns.join() : '';
  // A minifier drops "use strict" from a module, which may still be run as a classic script. A class is strict anywhere.
  // The default build needs no such care.
  const run =
    lowered && isInModule
      ? `(class{static run(${parameters}){${body}}}).run`
      : `(function(${parameters}){"use strict";${body}})`;
  if (!isPasted) return `!${run}();`;
  // The code around it may declare a `Symbol` of its own, as lodash does. In a sandbox the global object may be empty.
  const realOnes = builtIns.map((name) => `realm.${name}||${name}`).join();
  return `!function(realm){${run}(${realOnes})}(${GLOBAL});`;
}
