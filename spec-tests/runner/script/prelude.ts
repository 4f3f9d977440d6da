// A prelude becomes a function, so that it keeps its own mode and its errors can be caught. What it
// declares must still be global.

import type { Program, VariableDeclaration } from 'acorn';
import { simple } from 'acorn-walk';
import { globalNamesOf, globalVariablesOf, namesDeclaredBy, oncePerSource, parseScript, usageOf } from './syntax.js';

const MODULE_VARIABLES = ['module', 'exports', 'require'];

/** Node runs a file as a module. This declaration hides that from code which would look. */
export function hidingModule(variables: Set<string>, declared: string[] = []): string {
  const seen = MODULE_VARIABLES.filter((name) => variables.has(name) && !declared.includes(name));
  return seen.length ? `var ${seen.join(', ')};` : '';
}

/** Turns `var a = 1, b` into `0,  a = 1, b`, which leaves all else in its column. */
function withAssignments(source: string, program: Program): string {
  const loopVariables = new Set<unknown>();
  const note = ({ left }: { left: unknown }): unknown => loopVariables.add(left);
  simple(program, { ForInStatement: note, ForOfStatement: note });
  const replace = (text: string, node: VariableDeclaration): string => {
    const { start, kind } = node;
    const opening = loopVariables.has(node) ? '' : '0,';
    return text.slice(0, start) + opening.padEnd(kind.length) + text.slice(start + kind.length);
  };
  return globalVariablesOf(program).reduce(replace, source);
}

/** The text of a function, to be called on the global object. The prelude starts on its second line. */
export const preludeFunction = oncePerSource((text): string => {
  const source = text.startsWith('#!') ? '//' + text.slice(2) : text;
  const program = parseScript(source);
  if (!program) return `function () {\n${source}\n}`;

  const namesOf = (type: string): string[] =>
    program.body.flatMap((statement) => (statement.type === type ? namesDeclaredBy(statement) : []));
  const publish = (name: string): string => `this.${name} = ${name};`;
  const isStrict = program.body.some((statement) => 'directive' in statement && statement.directive === 'use strict');
  const variables = new Set(globalVariablesOf(program).flatMap(namesDeclaredBy));
  const opening = [
    isStrict && '"use strict";',
    hidingModule(usageOf(program).variables, globalNamesOf(program)),
    ...[...variables].map((name) => `if (!('${name}' in this)) this.${name} = undefined;`),
    ...namesOf('FunctionDeclaration').map(publish),
  ];
  const closing = namesOf('ClassDeclaration').map((name) => `;${publish(name)} `);
  return `${['function () {', ...opening.filter(Boolean)].join(' ')}\n${withAssignments(source, program)}\n${closing.join('')}}`;
});
