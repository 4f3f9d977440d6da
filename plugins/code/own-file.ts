// A module's imports run before its own code. Where the bundler can make no chunk that comes before those,
// the polyfill needs a file that we name ourselves.

import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { relativePath } from './specifiers.js';

const depthOf = (file: string): number => file.split('/').length;

/** A name beside the outermost of the chunks, since a server or a framework is sure to serve that folder. */
export function ownFileName(code: string, chunks: string[]): string {
  const [outermost] = [...chunks].sort((a, b) => depthOf(a) - depthOf(b) || (a < b ? -1 : 1));
  // Rollup writes `!~{…}~` for a hash that it does not know yet, and fills that in for its own chunks only.
  const folder = posix.dirname(outermost.replace(/(!~\{|\?).*/, 'x'));
  const extension = /\.[cm]js(?=\?|$)/.exec(outermost)?.[0] ?? '.js';
  const hash = createHash('sha256').update(code).digest('hex').slice(0, 8);
  return posix.join(folder, `iterator-exact-${hash}${extension}`);
}

export const importOf = (file: string, importer: string): string =>
  `import ${JSON.stringify(relativePath(importer, file))};`;

export const requireOf = (file: string, importer: string): string =>
  `require(${JSON.stringify(relativePath(importer, file))});`;
