// What must stay at the top of a file: a shebang, directives, and comments such as a licence.

import { parseExpressionAt, tokenizer, tokTypes, type Comment } from 'acorn';

export interface Insertion {
  at: number;
  text: string;
}

const SYNTAX = { ecmaVersion: 'latest' } as const;

/** Such a comment belongs to the code after it, as one that marks a call as pure does. */
const isAnnotation = ({ value }: Comment): boolean => ['@__', '#__'].includes(value.trim().slice(0, 3));

function endOfPrologue(code: string): number {
  const comments: Comment[] = [];
  let end = 0;
  try {
    let isAfterDirective = false;
    for (const { type, start, end: tokenEnd } of tokenizer(code, { ...SYNTAX, onComment: comments })) {
      // A string is a directive if it is the whole of its statement.
      const isDirective = type === tokTypes.string && parseExpressionAt(code, start, SYNTAX).type === 'Literal';
      if (!isDirective && !(isAfterDirective && type === tokTypes.semi)) break;
      isAfterDirective = isDirective;
      end = tokenEnd;
    }
  } catch {
    // The first statement starts with something that is not JavaScript yet, such as a decorator.
  }
  for (const comment of comments.filter(({ start }) => start >= end)) {
    if (isAnnotation(comment)) break;
    end = comment.end;
  }
  return end;
}

/** How to make `statement` the first that `code` runs, on lines of its own. */
export function firstStatement(code: string, statement: string): Insertion {
  const end = endOfPrologue(code);
  const lineBreak = ['\r\n', '\n'].find((text) => code.startsWith(text, end));
  if (lineBreak) return { at: end + lineBreak.length, text: `${statement}\n` };
  return { at: end, text: `${end ? '\n' : ''}${statement}\n` };
}
