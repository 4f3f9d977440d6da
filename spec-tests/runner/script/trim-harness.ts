// Cuts harness files down to what a case uses. A statement that does more than declare something is always kept.

import type { Expression, Node, Program } from 'acorn';
import { simple } from 'acorn-walk';
import { namesDeclaredBy, oncePerSource, parseScript, usageOf, type Usage } from './syntax.js';

/** A top-level statement, or one method of an object literal that such a statement declares. */
interface Piece {
  text: string;
  usage?: Usage;
  /** It is needed only if this variable is used. Without one, it always is. */
  name?: string | undefined;
  /** And only if this property is used too. */
  member?: string | undefined;
  /** It declares `name`, and does not merely add to it. */
  declares?: boolean;
}

type Statement = Program['body'][number];

function mentionsThis(code: Node): boolean {
  let found = false;
  simple(code, { ThisExpression: () => (found = true) });
  return found;
}

/** For `var name = { … }` that holds only functions, as our `assert` does. */
function methodsOf(statement: Statement, name: string, source: string): Piece[] | undefined {
  const object = statement.type === 'VariableDeclaration' ? statement.declarations[0].init : undefined;
  if (object?.type !== 'ObjectExpression' || mentionsThis(object)) return undefined;
  const methods: Piece[] = [];
  for (const property of object.properties) {
    if (property.type !== 'Property' || property.computed) return undefined;
    const { key, value, start, end } = property;
    if (key.type !== 'Identifier' || value.type !== 'FunctionExpression') return undefined;
    methods.push({ text: `  ${source.slice(start, end)},`, usage: usageOf(value), name, member: key.name });
  }
  const head = source.slice(statement.start, object.start + 1);
  return [{ text: head, name, declares: true }, ...methods, { text: '};', name }];
}

/** The names in `a.b.c`, or none if it is any other expression. */
function pathOf(node: Node): string[] {
  const expression = node as Expression;
  if (expression.type === 'Identifier') return [expression.name];
  if (expression.type !== 'MemberExpression' || expression.computed) return [];
  const start = pathOf(expression.object);
  return start.length ? [...start, ...pathOf(expression.property)] : [];
}

/** For `name.member = …`. What is put on a prototype may be used with no mention of it, as `toString` is. */
function additionIn(statement: Statement): Pick<Piece, 'name' | 'member'> {
  if (statement.type !== 'ExpressionStatement' || statement.expression.type !== 'AssignmentExpression') return {};
  const { left, right } = statement.expression;
  const [name, ...members] = pathOf(left);
  const isMethod = members.length === 1 && right.type === 'FunctionExpression';
  return { name, member: isMethod ? members[0] : undefined };
}

const piecesOf = oncePerSource((source): Piece[] => {
  const program = parseScript(source);
  if (!program) return [{ text: source }];
  return program.body.flatMap((statement) => {
    const text = source.slice(statement.start, statement.end);
    // The statement that it relied on to end it may be dropped.
    const isOpen = !text.endsWith(';') && statement.type !== 'FunctionDeclaration';
    const piece = { text: isOpen ? `${text};` : text, usage: usageOf(statement) };
    const names = namesDeclaredBy(statement);
    if (names.length !== 1) return { ...piece, ...additionIn(statement) };
    return methodsOf(statement, names[0], source) ?? { ...piece, name: names[0], declares: true };
  });
});

/** For each of `files`, the parts that the case reaches; and the names that those parts declare. */
export function trimHarness(files: string[], caseUsage: Usage): { texts: string[]; declared: string[] } {
  const byFile = files.map(piecesOf);
  const pieces = byFile.flat();
  const namesOf = (some: Piece[]): string[] => some.flatMap(({ name, declares }) => (declares ? name! : []));
  const ownNames = new Set(namesOf(pieces));

  const usages = [caseUsage];
  const uses = (kind: keyof Usage, word: string): boolean => usages.some((usage) => usage[kind].has(word));
  const isNeeded = ({ name, member }: Piece): boolean => {
    if (!name || !ownNames.has(name)) return true;
    return uses('variables', name) && (!member || uses('properties', member) || uses('passedOn', name));
  };
  const kept = new Set<Piece>();
  for (let added; (added = pieces.filter((piece) => !kept.has(piece) && isNeeded(piece))).length;) {
    for (const piece of added) kept.add(piece);
    usages.push(...added.flatMap(({ usage }) => usage ?? []));
  }
  return {
    texts: byFile.map((file) => file.flatMap((piece) => (kept.has(piece) ? piece.text : [])).join('\n')),
    declared: namesOf([...kept]),
  };
}
