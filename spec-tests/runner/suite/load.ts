import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Suite, TestCase } from '../protocol/types.js';
import { CannotRun, warn } from '../../../toolchain/errors.js';
import { readSource, withForwardSlashes } from '../system/files.js';
import { findSuite, listCases, OWN_SUITE } from './checkout.js';
import { featureNames, isFeatureName } from '../../../toolchain/feature-names.js';
import { ASYNC_FOLDER, ASYNC_TAG, featureOf, isAsyncFeature } from './features.js';
import { parseCase } from './parse-case.js';

export interface Selection {
  /** Folders of one suite. With none, our own. */
  suites: string[];
  features: string[];
  filters: string[];
  shard?: { index: number; count: number } | undefined;
}

export interface LoadedSuite extends Suite {
  root: string;
  /** It is a checkout of test262, not merely laid out like one. */
  isTest262: boolean;
}

/** Files are read only once their paths have had a say, since parsing is most of a short run. */
function select(files: string[], read: (file: string) => TestCase, selection: Selection): TestCase[] {
  const { features, filters, shard } = selection;
  const others = features.filter((name) => !isFeatureName(name));
  const isNamed = (feature: string): boolean => !features.length || features.includes(feature);
  const answersTo = ({ feature, tags }: TestCase, name: string): boolean => feature === name || tags.includes(name);
  const isWanted = (testCase: TestCase): boolean =>
    isAsyncFeature(testCase.feature)
      ? features.includes(ASYNC_TAG) || features.includes(testCase.feature)
      : isNamed(testCase.feature) || others.some((name) => answersTo(testCase, name));

  const candidates = files
    .filter((file) => !filters.length || filters.some((text) => file.includes(withForwardSlashes(text))))
    .filter((file) => others.length || isNamed(featureOf(file)))
    .map(read);
  const cases = candidates.filter(isWanted);

  const unknown = others.find((name) => !candidates.some((testCase) => answersTo(testCase, name)));
  if (unknown !== undefined && !filters.length) {
    const known = [...featureNames, ...(files.some((file) => file.startsWith(ASYNC_FOLDER)) ? [ASYNC_TAG] : [])];
    throw new CannotRun(`no case selected by --feature "${unknown}". The features are: ${known.join(', ')}`);
  }
  const share = cases.filter((_, position) => !shard || position % shard.count === shard.index - 1);
  if (share.length) return share;
  if (candidates.length && !cases.length && candidates.every(({ feature }) => isAsyncFeature(feature))) {
    throw new CannotRun(`no case selected: those that match run only with --feature ${ASYNC_TAG}`);
  }
  const options = [
    ...features.map((name) => `--feature ${name}`),
    ...filters.map((text) => `--filter ${text}`),
    ...(shard ? [`--shard ${shard.index}/${shard.count}`] : []),
  ];
  const cause = files.length
    ? `none of the ${files.length} matches ${options.join(' ')}`
    : 'the suite has no Iterator test';
  throw new CannotRun(`no case selected: ${cause}`);
}

const readCase = (root: string, file: string): TestCase => parseCase(file, readSource(join(root, file), 'the test'));

function withHarness(root: string, cases: TestCase[]): LoadedSuite {
  const names = new Set(cases.flatMap(({ includes }) => includes));
  const read = (name: string): string =>
    readSource(join(root, 'harness', withForwardSlashes(name)), 'the harness file');
  const harness = Object.fromEntries([...names].map((name) => [name, read(name)]));
  return { root, cases, harness, isTest262: existsSync(join(root, 'INTERPRETING.md')) };
}

/** The selected cases, with the harness files that they need. */
export function loadSuite(selection: Selection): LoadedSuite {
  const found = (selection.suites.length ? selection.suites : [OWN_SUITE]).map(findSuite);
  const { root } = found.at(-1)!;
  if (found.some((suite) => suite.root !== root)) warn(`a run has one suite, so only ${root} is used`);
  const paths = found.flatMap((suite) => (suite.root === root ? suite.paths : []));
  const files = [...new Set(paths.flatMap((path) => listCases(root, path)))].sort();
  return withHarness(
    root,
    select(files, (file) => readCase(root, file), selection),
  );
}

/** One case, by its path in reports, with or without `test/` and `.js`, or else by the path of its file. */
export function loadCase(typed: string, suite: string | undefined): LoadedSuite {
  const path = withForwardSlashes(typed).replace(/^\.\/|(?<=\.js):\d+$/g, '');
  const { root } = findSuite(suite ?? OWN_SUITE);
  const isCase = (file: string): boolean => file.endsWith('.js') && existsSync(join(root, file));
  const file = [path, `${path}.js`, `test/${path}`, `test/${path}.js`].find(isCase);
  if (file?.startsWith('test/')) return withHarness(root, [readCase(root, file)]);
  if (path.endsWith('.js') && existsSync(path)) {
    const own = findSuite(path);
    return withHarness(own.root, [readCase(own.root, own.paths[0])]);
  }
  throw new CannotRun(`the suite has no case ${typed}. Give its path as reports do, such as test/map/name.js`);
}
