import { readFileSync } from 'node:fs';
import { folderWith, runSuite } from './project.mjs';

export const FOLDER = 'test/built-ins/Iterator/prototype/map';

export const testFile = (body, meta = '') =>
  `/*---\ndescription: A case.\nesid: sec-iterator.prototype.map\n${meta}\n---*/\n${body}\n`;

/** A folder that is a small test262 checkout with these cases, and has these other files. */
export const miniSuite = (cases, files = {}) =>
  folderWith({
    'harness/assert.js': readFileSync('spec-tests/harness/assert.js'),
    'harness/sta.js': readFileSync('spec-tests/harness/sta.js'),
    ...Object.fromEntries(
      Object.entries(cases).map(([name, source]) => [
        `${FOLDER}/${name}.js`,
        typeof source === 'string' && !source.startsWith('/*---') ? testFile(source) : source,
      ]),
    ),
    ...files,
  });

/** Runs such a checkout, and gives the report. */
export const runMini = (cases, args = [], files) =>
  runSuite(['--suite', '.', ...args], { cwd: miniSuite(cases, files) });

/** Each result by the name of its case, as 'status' or 'status: message'. */
export const verdicts = ({ results }) =>
  Object.fromEntries(
    results.map(({ file, status, message }) => [
      /(\w+)\.js$/.exec(file)[1],
      message ? `${status}: ${message}` : status,
    ]),
  );

/** The same text as Windows editors and shells save it. */
export const ENCODINGS = {
  'a BOM': (text) => Buffer.from('\ufeff' + text),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'UTF-16LE': (text) => Buffer.from('\ufeff' + text.replaceAll('\n', '\r\n'), 'utf16le'),
  'UTF-16BE': (text) => Buffer.from('\ufeff' + text, 'utf16le').swap16(),
  'UTF-16 without a BOM': (text) => Buffer.from(text, 'utf16le'),
  'blank lines': (text) => Buffer.from(`\n\n${text.replaceAll('\n', '\n\n')}`),
};
