// Most cases mean the same in a function as at the top of a script. This finds those that do not.

import type { Node, Program } from 'acorn';
import { base, full, recursive } from 'acorn-walk';
import { globalNamesOf, usageOf } from './syntax.js';

/** Which of `this` and `arguments` it uses outside any function that has its own. */
function outerWordsOf(program: Program): Set<string> {
  const words = new Set<string>();
  recursive(program, undefined, {
    Function: (node, state, walk) => node.type === 'ArrowFunctionExpression' && base.Function!(node, state, walk),
    Class: () => undefined,
    ThisExpression: () => words.add('this'),
    Identifier: ({ name }) => name === 'arguments' && words.add(name),
  });
  return words;
}

/** The ways to write the global object, as text. */
const GLOBAL_OBJECT = /^(globalThis|\$262\.global|fnGlobalObject\(\))$/;

/** Words that it may look up on the global object, or run as code. */
function lookUpsOf(program: Program, source: string, hasGlobalThis: boolean): string[] {
  const isGlobal = ({ type, start, end }: Node): boolean =>
    type === 'ThisExpression' ? hasGlobalThis : GLOBAL_OBJECT.test(source.slice(start, end));
  const mentions = new Set<Node>();
  const withNamedProperty = new Map<Node, string>();
  const texts: string[] = [];
  let makesFunction = false;
  full(program, (node) => {
    if ('callee' in node && node.callee.type === 'Identifier' && node.callee.name === 'Function') makesFunction = true;
    if (isGlobal(node)) mentions.add(node);
    if (node.type === 'Literal' && typeof node.value === 'string') texts.push(node.value);
    if (node.type === 'TemplateLiteral') texts.push(...node.quasis.map(({ value }) => value.raw));
    if (node.type === 'MemberExpression' && !node.computed && node.property.type === 'Identifier') {
      withNamedProperty.set(node.object, node.property.name);
    }
  });
  const { variables, properties } = usageOf(program);
  const runsText = makesFunction || variables.has('eval') || properties.has('evalScript');
  // Once it is passed on or indexed, any property or string may be looked up on it.
  const lookedUp = [...mentions].flatMap((node) => withNamedProperty.get(node) ?? [...properties, ...texts]);
  return [...lookedUp, ...(runsText ? texts.flatMap((text) => text.split(/[^\w$]+/)) : [])];
}

/** `harness` has the names that its harness files declare, and those of them that are left once it is trimmed. */
export function needsGlobalCode(program: Program, source: string, harness: { all: string[]; kept: string[] }): boolean {
  const outerWords = outerWordsOf(program);
  const own = globalNamesOf(program);
  if (outerWords.has('arguments') || own.some((name) => name === '$262' || harness.kept.includes(name))) return true;
  return lookUpsOf(program, source, outerWords.has('this')).some(
    (word) => own.includes(word) || harness.all.includes(word),
  );
}
