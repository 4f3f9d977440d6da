// What the script builder needs to know of a piece of source.

import { parse, type AnyNode, type Node, type Pattern, type Program, type VariableDeclaration } from 'acorn';
import { recursive, simple } from 'acorn-walk';

/** Gives nothing if it is no valid script. */
export function parseScript(source: string): Program | undefined {
  try {
    return parse(source, { ecmaVersion: 'latest' });
  } catch {
    return undefined;
  }
}

export const parses = (source: string): boolean => parseScript(source) !== undefined;

export const asFunction = (body: string): string => `(function () {\n${body}\n});`;

export const countLineBreaks = (text: string): number => text.split(/\r\n|[\n\r\u2028\u2029]/).length - 1;

/** For work on a harness file or a prelude, which every case of a run would repeat. */
export function oncePerSource<Value>(work: (source: string) => Value): (source: string) => Value {
  const values = new Map<string, Value>();
  return (source) => {
    if (!values.has(source)) values.set(source, work(source));
    return values.get(source)!;
  };
}

/** What some code refers to. Scopes are ignored, so a local variable counts too. */
export interface Usage {
  variables: Set<string>;
  /** Those that follow a dot. */
  properties: Set<string>;
  /** The variables that are indexed or passed on, so that any of their properties may be used. */
  passedOn: Set<string>;
}

export function usageOf(code: Node): Usage {
  const usage: Usage = { variables: new Set(), properties: new Set(), passedOn: new Set() };
  const values = new Set<Node & { name: string }>();
  const keptInPlace = new Set<Node>();
  simple(code, {
    Identifier: (node) => values.add(node),
    Pattern: (node) => node.type === 'Identifier' && usage.variables.add(node.name),
    CallExpression: ({ callee }) => keptInPlace.add(callee),
    MemberExpression({ object, property, computed }) {
      if (computed || property.type !== 'Identifier') return;
      usage.properties.add(property.name);
      keptInPlace.add(object);
    },
  });
  for (const node of values) {
    usage.variables.add(node.name);
    if (!keptInPlace.has(node)) usage.passedOn.add(node.name);
  }
  return usage;
}

const CHANGING_FUNCTIONS = /^(define|delete|set|assign$)/;

/** It may change an object that it did not make. Only code that does nothing of the kind can be told apart. */
export function mayChangeObjects(program: Program): boolean {
  let changes = false;
  simple(program, {
    AssignmentExpression: () => (changes = true),
    UnaryExpression: ({ operator }) => (changes ||= operator === 'delete'),
  });
  const { variables, properties } = usageOf(program);
  return changes || [...variables, ...properties].some((name) => CHANGING_FUNCTIONS.test(name));
}

function namesIn(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'ObjectPattern':
      return pattern.properties.flatMap((part) => namesIn(part.type === 'Property' ? part.value : part));
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    case 'RestElement':
      return namesIn(pattern.argument);
    default:
      return [];
  }
}

export function namesDeclaredBy(node: AnyNode): string[] {
  if (node.type === 'VariableDeclaration') return node.declarations.flatMap(({ id }) => namesIn(id));
  return node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration' ? namesIn(node.id) : [];
}

/** The declarations of a script's global variables: `let` and `const` at its top, and `var` outside any function. */
export function globalVariablesOf(program: Program): VariableDeclaration[] {
  const found: VariableDeclaration[] = [];
  recursive(program, undefined, {
    Function: () => undefined,
    Class: () => undefined,
    VariableDeclaration: (node) => (node.kind === 'var' || program.body.includes(node)) && found.push(node),
  });
  return found;
}

export const globalNamesOf = (program: Program): string[] => [
  ...new Set([...program.body, ...globalVariablesOf(program)].flatMap(namesDeclaredBy)),
];
