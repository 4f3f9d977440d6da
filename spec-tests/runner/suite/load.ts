import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../assets.js';
import type { Suite, TestCase } from '../core/types.js';
import { CannotRun } from '../errors.js';
import { featureNames } from '../feature-names.js';
import { readText, withForwardSlashes } from '../files.js';
import { parseCase } from './parse-case.js';

const UPSTREAM_FOLDERS = ['test/built-ins/Iterator', 'test/staging/sm/Iterator'];

export interface Selection {
  suite?: string | undefined;
  features: string[];
  filter?: string | undefined;
  shard?: { index: number; count: number } | undefined;
}

function listFiles(root: string, folder: string): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return listFiles(root, path);
    return /^[^.].*\.js$/.test(entry.name) && !entry.name.includes('_FIXTURE') ? [path] : [];
  });
}

/** In a test262 checkout, only the Iterator tests; in any other suite, all of `test`. */
function listCases(root: string): string[] {
  const isFolder = (path: string): boolean => existsSync(join(root, path)) && statSync(join(root, path)).isDirectory();
  if (!isFolder('.')) throw new CannotRun(`the suite ${root} is not a folder`);
  if (!isFolder('test'))
    throw new CannotRun(`the suite ${root} has no test folder; give the root of a test262 checkout`);
  const folders = isFolder('test/built-ins') || isFolder('test/staging') ? UPSTREAM_FOLDERS.filter(isFolder) : ['test'];
  return folders.flatMap((folder) => listFiles(root, folder)).sort();
}

function select(all: TestCase[], { features, filter = '', shard }: Selection): TestCase[] {
  const has = (testCase: TestCase, name: string): boolean => testCase.feature === name || testCase.tags.includes(name);
  for (const name of features) {
    if (!(featureNames as string[]).includes(name) && !all.some((testCase) => has(testCase, name))) {
      throw new CannotRun(
        `no case selected: there is no feature "${name}". The features are: ${featureNames.join(', ')}`,
      );
    }
  }
  const cases = all
    .filter((testCase) => !features.length || features.some((name) => has(testCase, name)))
    .filter(({ file }) => file.includes(withForwardSlashes(filter)))
    .filter((_, position) => !shard || position % shard.count === shard.index - 1);
  if (cases.length) return cases;
  const options = [
    ...features.map((name) => `--feature ${name}`),
    ...(filter ? [`--filter ${filter}`] : []),
    ...(shard ? [`--shard ${shard.index}/${shard.count}`] : []),
  ];
  throw new CannotRun(
    `no case selected: ${all.length ? `none of the ${all.length} matches ${options.join(' ')}` : 'the suite has no Iterator test'}`,
  );
}

/** The selected cases with the harness files that they need, and the names of all cases. */
export function loadSuite(selection: Selection): Suite & { allFiles: string[] } {
  const root = selection.suite ?? packagePath('dist/suite');
  const allFiles = listCases(root);
  const cases = select(
    allFiles.map((file) => parseCase(file, readText(join(root, file), 'the test'))),
    selection,
  );
  const harness = Object.fromEntries(
    [...new Set(cases.flatMap(({ includes }) => includes))].map((name) => [
      name,
      readText(join(root, 'harness', withForwardSlashes(name)), 'the harness file'),
    ]),
  );
  return { cases, harness, allFiles };
}
