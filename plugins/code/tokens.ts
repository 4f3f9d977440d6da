// Questions about JavaScript that its tokens answer. Each stops reading as soon as it knows.

import { tokenizer, tokTypes, type Token } from 'acorn';
import { features } from '../../polyfill/features.js';
import { isStyleFile } from './specifiers.js';

type ValuedToken = Token & { value?: unknown };

/** A token's word or text. Keywords count, since any word can be a property's name. */
const textOf = ({ value }: ValuedToken): string => (typeof value === 'string' ? value : '');

/** Whether `test` holds for some token and the two before it. Gives undefined for code that is not JavaScript. */
function someToken(code: string, test: (token: Token, last?: Token, earlier?: Token) => boolean): boolean | undefined {
  let last: Token | undefined;
  let earlier: Token | undefined;
  try {
    for (const token of tokenizer(code, { ecmaVersion: 'latest' })) {
      if (test(token, last, earlier)) return true;
      [earlier, last] = [last, token];
    }
    return false;
  } catch {
    return undefined;
  }
}

/** Code that cannot be read may name anything. */
const names = (code: string, words: string[]): boolean =>
  someToken(code, (token) => words.includes(textOf(token))) ?? true;

/** A static method is reached through `Iterator`, and a `using` declaration calls `dispose`. */
const HELPER_WORDS = ['Iterator', 'using', ...features.filter(({ _isStatic }) => !_isStatic).map(({ name }) => name)];

export const mayUseHelpers = (code: string): boolean => names(code, HELPER_WORDS);

/** Whether a script that nothing bundled may need the polyfill. One that names us holds it or loads it. */
export function lacksPolyfill(content: string | Uint8Array): boolean {
  const code = Buffer.from(content).toString();
  return !code.includes('iterator-exact') && mayUseHelpers(code);
}

const { _import, _export, braceL, braceR, dollarBraceL, dot, parenL, string } = tokTypes;

/** Whether the code may declare a variable of one of these names. It does not if it only calls them or reads from them. */
export function mayDeclare(code: string, variables: string[]): boolean {
  if (!variables.some((name) => code.includes(name))) return false;
  const found = someToken(code, ({ type }, last, earlier) => {
    if (last?.type !== tokTypes.name || !variables.includes(textOf(last)) || earlier?.type === dot) return false;
    const isCall = type === parenL && earlier?.type !== tokTypes._function && earlier?.type !== tokTypes.star;
    return !isCall && type !== dot;
  });
  // No token follows a name at the very end.
  return (found ?? true) || variables.some((name) => code.trimEnd().endsWith(name));
}

/** Whether the code has an `import` or `export` declaration. */
export function hasModuleSyntax(code: string): boolean {
  let depth = 0;
  const found = someToken(code, ({ type }, last, earlier) => {
    const followsKeyword = depth === 0 && (last?.type === _import || last?.type === _export);
    if (type === braceL || type === dollarBraceL) depth++;
    if (type === braceR) depth--;
    const isProperty = earlier?.type === dot || earlier?.type === tokTypes.questionDot;
    return followsKeyword && !isProperty && type !== parenL && type !== dot;
  });
  return found ?? false;
}

/** Some bundlers read CommonJS by themselves, and an import would make them take such a file for an ES module. */
export const mayBeCommonJs = (file: string, code: string): boolean =>
  !hasModuleSyntax(code) && (/\.c[jt]s$/.test(file) || names(code, ['module', 'exports', 'require']));

/** Whether the code imports anything but styles, now or later. */
export const importsCode = (code: string): boolean =>
  someToken(code, (token, last) => {
    if (token.type === parenL) return last?.type === _import;
    const isSpecifier = token.type === string && last && (last.type === _import || textOf(last) === 'from');
    return Boolean(isSpecifier) && !isStyleFile(textOf(token));
  }) ?? false;
