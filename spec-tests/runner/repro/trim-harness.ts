// Cuts harness files down to what a case uses. It has no parser: it splits at lines that start a
// statement, and has V8 say where one ends. Whatever it does not understand is kept.

import { Script } from 'node:vm';
import { withoutComments } from '../suite/comments.js';

/** A top-level statement, or one member of an object literal that such a statement declares. */
interface Piece {
  text: string;
  /** It is needed only if this name is used. Without one, it always is. */
  name?: string;
  /** And only if this property is used too. */
  member?: string;
}

export function parses(source: string): boolean {
  try {
    return !!new Script(source);
  } catch {
    return false;
  }
}

/** Joins lines until they are whole and the next starts something new. */
function split(source: string, startsNext: RegExp, isWhole: (text: string) => boolean): string[] {
  const parts = [''];
  for (const line of source.split('\n')) {
    const last = parts.at(-1)!;
    if (last.trim() && startsNext.test(line) && isWhole(last)) parts.push('');
    parts[parts.length - 1] += line + '\n';
  }
  return parts.map((part) => part.replace(/^\n+/, '').trimEnd()).filter(Boolean);
}

function statementsOf(file: string): string[] {
  const source = file.replace(/\r\n?/g, '\n');
  const parts = split(
    source,
    /^(?!else|catch|finally)[A-Za-z_$]|^\/[/*]/,
    (text) => /[;}]\s*$/.test(text) && parses(text),
  );
  // A template may hold lines that only look like comments.
  return parts
    .map((text) =>
      (/`[^`]*\n[^`]*`/.test(withoutComments(text))
        ? text.replace(/^(\s*(\/\/.*|\/\*[^]*?\*\/))*/, '')
        : withoutComments(text)
      ).trim(),
    )
    .filter(Boolean);
}

/** `var name = {` with a method on each indented line, as our `assert` is. */
function membersOf(statement: string): Piece[] | undefined {
  const [, head, name, body] = /^((?:var|let|const) ([\w$]+) = \{)\n([^]*)\n\};$/.exec(statement) ?? [];
  if (!body || /\bthis\b/.test(body)) return undefined;
  const members = split(body, /^ {2}\S/, (text) => /,\s*$/.test(text) && parses(`({${text}})`));
  const pieces = members.map((text) => ({ text, name, member: /^\s*([\w$]+): function\b/.exec(text)?.[1] }));
  return pieces.every(({ member }) => member) ? [{ text: head, name }, ...pieces, { text: '};', name }] : undefined;
}

const nameDeclaredBy = (statement: string): string | undefined =>
  /^(?:(?:async )?function\*?|class|var|let|const) +([\w$]+)/.exec(statement)?.[1];

function pieceOf(text: string, declared: Set<string | undefined>): Piece {
  const name = nameDeclaredBy(text);
  if (name && parses(`(${text})`)) return { text, name };
  const [, owner, path, value] = /^(?:(?:var|let|const) +)?([\w$]+)((?:\.[\w$]+)*) = ([^]*);$/.exec(text) ?? [];
  // Between ? and : there is room for one expression, and none for a second declaration.
  if (!owner || !declared.has(owner) || !parses(`0 ? ${value} : 0`)) return { text };
  // What is put on a prototype may be used with no mention of it, as `toString` is.
  const isMethod = /^\.[\w$]+$/.test(path) && /^function\b/.test(value);
  return { text, name: owner, member: isMethod ? path.slice(1) : undefined };
}

/** The parts of `files` that `user` reaches, in their order. */
export function trimHarness(files: string[], user: string): string {
  const statements = files.flatMap(statementsOf);
  const declared = new Set(statements.map(nameDeclaredBy));
  const pieces = statements.flatMap((text) => membersOf(text) ?? pieceOf(text, declared));

  let code = user;
  const uses = (before: string, word: string, after = '(?![\\w$])'): boolean =>
    new RegExp(before + word.replaceAll('$', '\\$') + after).test(code);
  // An object that is indexed may have any member used.
  const isNeeded = ({ name, member }: Piece): boolean =>
    !name || (uses('(?<![\\w$])', name) && (!member || uses('\\.\\s*', member) || uses('(?<![\\w$])', name, '\\[')));
  const kept = new Set<Piece>();
  for (let added; (added = pieces.filter((piece) => !kept.has(piece) && isNeeded(piece))).length;) {
    for (const piece of added) kept.add(piece);
    code += added.map(({ text }) => '\n' + text).join('');
  }
  return pieces.flatMap((piece) => (kept.has(piece) ? piece.text : [])).join('\n');
}
