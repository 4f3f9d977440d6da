import { visible } from './visible.js';

/** The command could not do its job. The message names the cause, and the exit code is 2. */
export class CannotRun extends Error {}

export const warn = (text: string): void => console.error(`warning: ${visible(text)}`);

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of the path is not a folder',
  EEXIST: 'part of the path is not a folder',
  EACCES: 'permission was denied',
  ENOSPC: 'there is no space left on the device',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be larger than the system allows',
  EROFS: 'the file system is read-only',
  EBADF: 'it is not open for that',
};

export function causeOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message.split('\n')[0];
}

/** What the system refuses, such as a temporary file on a full disk, is no bug of ours, and needs no stack trace. */
function messageOf(error: unknown): string | undefined {
  if (error instanceof CannotRun) return error.message;
  const { syscall, path } = Object(error) as NodeJS.ErrnoException;
  return syscall && `the system refused to ${syscall} ${path ?? 'a file'}: ${causeOf(error)}`;
}

export function complain(error: unknown): void {
  const message = messageOf(error);
  console.error('iterator-exact:', message === undefined ? error : visible(message));
}
