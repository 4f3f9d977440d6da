// The polyfill as a module of the build, and the lines by which an entry loads it.

import type { Script } from '../polyfill/script.js';
import { statementOf } from '../polyfill/statement.js';

/** A leading NUL asks other plugins, compilers among them, to leave a module alone. Files are named after its end. */
export const POLYFILL_ID = '\0virtual/iterator-exact';

/** What a program's own import of the polyfill becomes. */
export const EMPTY_ID = '\0virtual/iterator-exact-empty';

/**
 * A second bundler, such as Nitro's, drops an import that binds no name. So an entry also calls a function of the
 * module. In a final output the module has no export, which lets a page load its chunk as a classic script too.
 */
export function moduleOf(script: Script, { isFinal }: { isFinal: boolean }): string {
  const statement = statementOf(script, { isInModule: true });
  if (isFinal) return `${statement}\nexport {};`;
  return `var hasIteratorHelpers;
export function installIteratorHelpers() {
  if (hasIteratorHelpers) return;
  hasIteratorHelpers = true;
  ${statement}
}
installIteratorHelpers();`;
}

const SPECIFIER = JSON.stringify(POLYFILL_ID);

export const loadingLine = ({ isFinal }: { isFinal: boolean }): string =>
  isFinal
    ? `import ${SPECIFIER};`
    : `import { installIteratorHelpers as __iteratorExact } from ${SPECIFIER}; __iteratorExact();`;
