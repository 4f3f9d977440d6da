// What the command does when its standard output or error cannot be written.

import { fstatSync, writeFileSync } from 'node:fs';
import { CannotRun, causeOf, complain } from '../../../toolchain/errors.js';

/** Node writes each chunk to a file once, and does not notice if a full disk took only a part of it. */
function writeWhole(chunk: Buffer, _: unknown, done: (error?: Error) => void): void {
  try {
    writeFileSync(process.stdout.fd, chunk);
  } catch (error) {
    return done(error as Error);
  }
  done();
}

function isFile(descriptor: number): boolean {
  try {
    // Without `bigint`, Node's `require` would take this answer about a pipe for its own, and stop following symbolic links.
    return fstatSync(descriptor, { bigint: true }).isFile();
  } catch {
    // Wine cannot describe a handle that it was given by Linux.
    return false;
  }
}

export function watchStreams(): void {
  if (isFile(process.stdout.fd)) process.stdout._write = writeWhole;
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may go away early; the exit code still tells the result.
    if (error.code === 'EPIPE') return;
    complain(new CannotRun(`cannot write to standard output: ${causeOf(error)}`));
    process.exit(2);
  });
  // There is nowhere to tell of this, and a lost warning must not cost the report.
  process.stderr.on('error', () => {});
}
