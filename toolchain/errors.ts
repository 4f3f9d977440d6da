import { visible } from './visible.js';

/** The command could not do its job. The message names the cause, and the exit code is 2. */
export class CannotRun extends Error {}

export const complain = (error: unknown): void =>
  console.error('iterator-exact:', error instanceof CannotRun ? visible(error.message) : error);

export const warn = (text: string): void => console.error(`warning: ${visible(text)}`);

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of the path is not a folder',
  EEXIST: 'part of the path is not a folder',
  EACCES: 'permission was denied',
};

export function causeOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message.split('\n')[0];
}
