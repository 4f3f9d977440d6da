// Files of the package itself. The command is bundled into dist/cli.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const packagePath = (path: string): string => join(__dirname, '../..', path);

export const readAsset = (path: string): string => readFileSync(packagePath(path), 'utf8');

export const packageVersion = (): string => (JSON.parse(readAsset('package.json')) as { version: string }).version;

/** ASCII only and without `<`, so that it reads the same in any shell and inside a script element. */
export const toLiteral = (data: unknown): string =>
  JSON.stringify(data).replace(/[<\u007f-\uffff]/g, (unit) => '\\u' + unit.charCodeAt(0).toString(16).padStart(4, '0'));

/** One of the scripts in guest/, headed by the data that it reads. */
export const guestScript = (name: string, data: unknown = null): string =>
  `var ITERATOR_EXACT = ${toLiteral(data)};\n${readAsset(`dist/cli/guest/${name}.js`)}`;
