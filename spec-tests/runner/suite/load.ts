import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../system/assets.js';
import type { Suite, TestCase } from '../protocol/types.js';
import { CannotRun } from '../system/errors.js';
import { ASYNC_FOLDER, ASYNC_TAG, featureNames, featureOf, isAsyncFeature } from './features.js';
import { readText, withForwardSlashes } from '../system/files.js';
import { parseCase } from './parse-case.js';

const UPSTREAM_FOLDERS = ['test/built-ins/Iterator', 'test/staging/sm/Iterator'];

export interface Selection {
  suite?: string | undefined;
  features: string[];
  filter?: string | undefined;
  shard?: { index: number; count: number } | undefined;
}

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

function listFiles(root: string, folder: string): string[] {
  return readdirSync(join(root, folder)).flatMap((name) => {
    const path = `${folder}/${name}`;
    if (isFolder(join(root, path))) return listFiles(root, path);
    return /^[^.].*\.js$/.test(name) && !name.includes('_FIXTURE') ? [path] : [];
  });
}

/** In a test262 checkout, only the Iterator tests; in any other suite, all of `test`. */
function listCases(root: string): string[] {
  const has = (path: string): boolean => isFolder(join(root, path));
  if (!has('.')) throw new CannotRun(`the suite ${root} is not a folder`);
  if (!has('test')) throw new CannotRun(`the suite ${root} has no test folder; give the root of a test262 checkout`);
  const folders = has('test/built-ins') || has('test/staging') ? UPSTREAM_FOLDERS.filter(has) : ['test'];
  return folders.flatMap((folder) => listFiles(root, folder)).sort();
}

/** Files are read only once their paths have had a say, since parsing is most of a short run. */
function select(files: string[], read: (file: string) => TestCase, selection: Selection): TestCase[] {
  const { features, filter = '', shard } = selection;
  const tags = features.filter((name) => !(featureNames as string[]).includes(name));
  const isNamed = (file: string): boolean => !features.length || features.includes(featureOf(file));
  const cases = files
    .filter(
      (file) =>
        file.includes(withForwardSlashes(filter)) && (tags.length || isNamed(file) || file.startsWith(ASYNC_FOLDER)),
    )
    .map(read)
    .filter((testCase) =>
      isAsyncFeature(testCase.feature)
        ? features.includes(ASYNC_TAG)
        : isNamed(testCase.file) || testCase.tags.some((tag) => tags.includes(tag)),
    );

  const unknown = tags.find((tag) => !cases.some((testCase) => testCase.tags.includes(tag)));
  if (unknown !== undefined && !filter) {
    throw new CannotRun(`no case selected by --feature "${unknown}". The features are: ${featureNames.join(', ')}`);
  }
  const share = cases.filter((_, position) => !shard || position % shard.count === shard.index - 1);
  if (share.length) return share;
  const options = [
    ...features.map((name) => `--feature ${name}`),
    ...(filter ? [`--filter ${filter}`] : []),
    ...(shard ? [`--shard ${shard.index}/${shard.count}`] : []),
  ];
  const cause = files.length
    ? `none of the ${files.length} matches ${options.join(' ')}`
    : 'the suite has no Iterator test';
  throw new CannotRun(`no case selected: ${cause}`);
}

/** The selected cases with the harness files that they need, and the names of all cases. */
export function loadSuite(selection: Selection): Suite & { allFiles: string[] } {
  const root = selection.suite ?? packagePath('dist/suite');
  const allFiles = listCases(root);
  const cases = select(allFiles, (file) => parseCase(file, readText(join(root, file), 'the test')), selection);
  const harness = Object.fromEntries(
    [...new Set(cases.flatMap(({ includes }) => includes))].map((name) => [
      name,
      readText(join(root, 'harness', withForwardSlashes(name)), 'the harness file'),
    ]),
  );
  return { cases, harness, allFiles };
}
