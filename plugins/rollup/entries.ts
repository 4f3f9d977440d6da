// Which modules get an import of the polyfill: the entries, as if their author had written it.

import { isDeclarationFile, isSourceFile } from '../code/specifiers.js';
import { importsCode, mayUseHelpers } from '../code/tokens.js';

/** Plugins also make entries of styles, declarations and data, and may read those back from the output. */
export function isProgram(id: string, code: string): boolean {
  if (isDeclarationFile(id)) return false;
  const isWrittenByHand = !id.startsWith('\0') && isSourceFile(id);
  return isWrittenByHand || importsCode(code) || mayUseHelpers(code);
}
