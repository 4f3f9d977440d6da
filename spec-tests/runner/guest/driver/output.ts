// Turns what a job throws and prints into text. Where the engine has only one realm, a test shares
// it with the driver and may have replaced any built-in, so those used after a test are captured.

import type { Outcome } from '../../protocol/types.js';

const { call } = Function.prototype;
export const slice = call.bind(String.prototype.slice) as (text: string, start: number, end?: number) => string;
export const toText = String;

/** A trace ends with its frames. Before them it may repeat a message of any length. */
const STACK_LIMIT = 6000;

/** `length` is that of the whole text, if `text` is only its start. */
export const cut = (text: string, limit: number, length = text.length): string =>
  length > limit ? slice(text, 0, limit) + ' [cut here: ' + (length - limit) + ' more characters]' : text;

const attempt = (read: () => unknown): string => {
  try {
    const value = read();
    return value === undefined ? '' : toText(value);
  } catch {
    return '';
  }
};

/** SpiderMonkey and JavaScriptCore give the line of a syntax error only in properties of their own. */
interface Thrown extends Error {
  fileName?: string;
  lineNumber?: number;
  sourceURL?: string;
  line?: number;
}

export const stackOf = (thrown: unknown): string => {
  const error = thrown as Thrown;
  const own = attempt(() => (error.fileName || error.sourceURL) + ':' + (error.lineNumber || error.line));
  return slice(attempt(() => error.stack) + '\n' + own, -STACK_LIMIT);
};

const textOf = (thrown: unknown): string => {
  const error = thrown as Thrown | null;
  if (typeof error !== 'object' || !error || !('message' in error)) return 'it threw ' + toText(thrown);
  const name = toText(error.name || error.constructor.name);
  return (name && name + ': ') + toText(error.message);
};

export const describe = (thrown: unknown, limit: number): Pick<Outcome, 'text' | 'type'> => ({
  text: cut(attempt(() => textOf(thrown)) || 'it threw a value that cannot be shown', limit),
  type: cut(
    attempt(() => (thrown as Thrown).constructor.name),
    limit,
  ),
});
