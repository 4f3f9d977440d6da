import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, resolve } from 'node:path';
import { CannotRun, causeOf } from '../../../toolchain/errors.js';

/** How zip and gzip files start. CI services hand out their artifacts so. */
const ARCHIVE_MARKS = ['504b0304', '1f8b'];

/** Without a byte-order mark, UTF-16 gives itself away by the zero half of its first ASCII characters. */
function encodingOf(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (bytes[0] && bytes[1] === 0) return 'utf-16le';
  if (bytes[0] === 0 && bytes[1]) return 'utf-16be';
  return 'utf-8';
}

/** Every file that a user supplies is read here. Any byte-order mark is gone. Line ends stay, as a script can tell them apart. */
export function readSource(path: string, what: string): string {
  const refusal = (cause: string): CannotRun => new CannotRun(`cannot read ${what} ${path}: ${cause}`);
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw refusal(causeOf(error));
  }
  if (ARCHIVE_MARKS.some((mark) => bytes.toString('hex', 0, 4).startsWith(mark))) {
    throw refusal('it is compressed; unpack it first');
  }
  const decoder = new TextDecoder(encodingOf(bytes), { fatal: true });
  let cause = 'it is not UTF-8 or UTF-16 text; save it as UTF-8';
  try {
    const text = decoder.decode(bytes, { stream: true });
    if (text.startsWith('\0')) throw new Error('UTF-32');
    cause = 'it was cut short, in the middle of a character';
    return text + decoder.decode();
  } catch {
    throw refusal(cause);
  }
}

function writing(path: string, action: () => void): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    action();
  } catch (error) {
    throw new CannotRun(`cannot write ${path}: ${causeOf(error)}`);
  }
}

/** If the disk fills up, the file is left as it was. It is written in place, so that its links and rights stay. */
export const writeText = (path: string, text: string | Buffer): void =>
  writing(path, () => {
    const before = statSync(path, { throwIfNoEntry: false });
    const earlier = before?.isFile() ? readFileSync(path) : undefined;
    try {
      writeFileSync(path, text);
    } catch (error) {
      if (earlier) writeFileSync(path, earlier);
      else if (!before) rmSync(path, { force: true });
      throw error;
    }
  });

/** Fails now rather than after a long run, and leaves the file as it is. */
export function requireWritable(path: string): void {
  const existed = existsSync(path);
  writing(path, () => closeSync(openSync(path, 'a')));
  if (!existed) rmSync(path);
}

export const isSameFile = (a: string, b: string): boolean =>
  existsSync(a) && existsSync(b) ? realpathSync(a) === realpathSync(b) : resolve(a) === resolve(b);

export const withForwardSlashes = (path: string): string => path.replaceAll('\\', '/');

/** A path typed with backslashes is taken as it stands if it exists, and as a Windows path otherwise. */
export const typedPath = (path: string): string => (existsSync(path) ? path : withForwardSlashes(path));
