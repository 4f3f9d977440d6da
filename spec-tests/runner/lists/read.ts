// The expected-failure list, whose format is in docs/command.md. It is kept as lines, so
// that an update leaves comments, and entries for cases that did not run, where they were.

import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isFolder, listCases } from '../suite/checkout.js';
import { CannotRun } from '../../../toolchain/errors.js';
import { withForwardSlashes } from '../system/files.js';
import { toSection } from './headings.js';
import { readLines, type StoredLine } from './storage.js';

const FORMAT = 1;
const HEADER = '# iterator-exact expected failures, format ';

export interface Line extends StoredLine {
  /** The heading that it is under, or is; '' before the first. */
  section: string;
  /** The case, folder or glob that it names; '' for a heading, a comment or a blank. */
  entry: string;
  /** The cases of the suite that the entry stands for. */
  files: string[];
}

const GLOB_PARTS: Record<string, string> = { '**/': '(?:.*/)?', '**': '.*', '*': '[^/]*', '?': '[^/]' };
const isGlob = (entry: string): boolean => /[*?]|\{.*,.*\}/.test(entry);

/** A glob that matches a folder stands for all that is in it. */
function toPattern(glob: string): RegExp {
  const translate = (text: string): string =>
    text.replace(/\{([^{}]*)\}|\*\*\/?|[*?]|[^\w/]/g, (part, choices?: string) =>
      choices === undefined
        ? /^[*?]/.test(part)
          ? GLOB_PARTS[part]
          : `\\${part}`
        : `(?:${choices.split(',').map(translate).join('|')})`,
    );
  return new RegExp(`^${translate(glob.replace(/\/$/, ''))}(?:/|$)`);
}

/** Gives the function that finds the cases which an entry stands for. */
function caseFinder(root: string): (entry: string) => string[] {
  let all: string[] | undefined;
  return (entry) => {
    const path = entry.replace(/\/$/, '');
    if (/^test(\/|$)/.test(path) && existsSync(join(root, path))) return listCases(root, path).sort();
    if (!isGlob(entry)) return [];
    const pattern = toPattern(entry);
    return (all ??= listCases(root, 'test').sort()).filter((file) => pattern.test(file));
  };
}

const toEntry = (text: string): string => withForwardSlashes(text.trim()).replace(/^\.\//, '');

/** A `#` after a space starts a comment, unless it is in the name of a case. */
function withoutComment(line: string, root: string): string {
  const whole = line.replace(/^\s*#.*|(?<=\.js|\])\s+#.*/, '').trim();
  const short = whole.replace(/\s+#.*/, '');
  const isCase =
    whole !== short && existsSync(join(root, toEntry(whole))) && statSync(join(root, toEntry(whole))).isFile();
  const isPattern = isGlob(short) || /[\\/]$/.test(short) || isFolder(join(root, toEntry(short)));
  return isPattern && !isCase ? short : whole;
}

/** `root` is that of the suite. */
export function readList(path: string, root: string, mayBeAbsent: boolean): Line[] {
  const lines: StoredLine[] = mayBeAbsent && !existsSync(path) ? [{ text: HEADER + FORMAT }] : readLines(path);
  const findCases = caseFinder(root);
  let section = '';
  return lines.map(({ text, ending }, index): Line => {
    const where = `${path}, line ${index + 1}`;
    if (text.startsWith(HEADER) && parseInt(text.slice(HEADER.length)) > FORMAT) {
      throw new CannotRun(`${where}: this format needs a newer iterator-exact`);
    }
    const bare = withoutComment(text, root);
    const heading = /^\[([^[\]]*\w[^[\]]*)\]$/.exec(bare);
    if (heading) section = toSection(heading[1]);
    const entry = heading ? '' : toEntry(bare);
    const files = entry ? findCases(entry) : [];
    if (entry && !files.length && !/(\.js|\/)$/.test(entry) && !isGlob(entry)) {
      throw new CannotRun(`${where}: "${bare}" is not a case, a folder, a glob, an [engine] heading or a # comment`);
    }
    return { text, ending, section, entry, files };
  });
}

/** A line's comment, with the space before it. */
export const commentOf = ({ text }: Line): string => /\s+#.*/.exec(text)?.[0] ?? '';
