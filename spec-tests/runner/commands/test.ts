import { existsSync } from 'node:fs';
import { polyfillPreludes } from '../system/assets.js';
import type { Prelude, Suite } from '../protocol/types.js';
import { labelOf, type Engine } from '../engines/engine.js';
import { resolveEngines } from '../engines/resolve.js';
import { CannotRun, complain } from '../system/errors.js';
import { formatList, markListed, readList, updateList, type Line } from '../lists/expected-failures.js';
import { isSameFile, readText, requireWritable, typedPath, writeText } from '../system/files.js';
import { engineOptions, parseOptions, selectionOptions, toSelection, toTimeout } from './options.js';
import { html } from '../reporters/html.js';
import { json } from '../reporters/json.js';
import { junit } from '../reporters/junit.js';
import { pretty, summary } from '../reporters/pretty.js';
import { tap } from '../reporters/tap.js';
import { visible } from '../system/text.js';
import { isUnexpected, runSuite, type EngineRun } from '../results/run-suite.js';
import { isAsyncFeature } from '../suite/features.js';
import { loadSuite } from '../suite/load.js';

const REPORTERS = new Map<string, (runs: EngineRun[], colour: boolean) => string>(
  Object.entries({ pretty, json, junit, tap, html }),
);

const OPTIONS = {
  ...engineOptions,
  ...selectionOptions,
  polyfill: { type: 'boolean' },
  prelude: { type: 'string', multiple: true },
  reporter: { type: 'string' },
  output: { type: 'string' },
  'expected-failures': { type: 'string' },
  update: { type: 'boolean' },
  shard: { type: 'string' },
} as const;

async function runWithProgress(
  engine: Engine,
  { cases, harness }: Suite,
  preludes: Prelude[],
  timeout: number,
): Promise<EngineRun> {
  let shown = '';
  const show = (text: string): void => {
    if (process.stderr.isTTY && text !== shown) process.stderr.write(`\r${' '.repeat(shown.length)}\r${text}`);
    shown = text;
  };
  const onProgress = (done: number, total: number): void =>
    show(`${visible(labelOf(engine))}: ${Math.floor((100 * done) / total)}%`);
  try {
    return await runSuite(engine, cases, { harness, preludes, timeout, onProgress });
  } finally {
    show('');
  }
}

function warnOfUnknownCases(list: Line[], allFiles: string[]): void {
  for (const { file } of list) {
    if (file && !allFiles.includes(file))
      console.error(`warning: the suite has no case ${visible(file)}, which is listed as an expected failure`);
  }
}

/** A list knows an engine by its kind and version alone. */
function requireDistinct(engines: Engine[]): void {
  const twin = engines.map(labelOf).find((label, index, labels) => labels.indexOf(label) < index);
  if (twin)
    throw new CannotRun(`two engines are both ${twin}, so one list cannot tell them apart; run each with its own`);
}

function rewriteList(path: string, before: Line[], runs: EngineRun[]): Line[] {
  const after = updateList(before, runs);
  if (formatList(after) !== formatList(before) || !existsSync(path)) writeText(path, formatList(after));
  // An entry may have been meant for other engines too, so none goes in silence.
  for (const { section, text } of before.filter((line) => !after.includes(line))) {
    console.error(visible(`removed, since it passes: ${section && `[${section}] `}${text.trim()}`));
  }
  return after;
}

export async function test(args: string[]): Promise<number> {
  const { values } = parseOptions(args, OPTIONS);
  const { output, update = false, reporter = 'pretty' } = values;
  const listPath = values['expected-failures'] && typedPath(values['expected-failures']);
  const preludePaths = (values.prelude ?? []).map(typedPath);
  const timeout = toTimeout(values.timeout);
  const format = REPORTERS.get(reporter);
  if (!format)
    throw new CannotRun(`there is no reporter "${reporter}". The reporters are: ${[...REPORTERS.keys()].join(', ')}`);
  if (update && !listPath) throw new CannotRun('--update needs --expected-failures FILE');
  if (output && [listPath, ...preludePaths].some((path) => path && isSameFile(path, output))) {
    throw new CannotRun(`--output would overwrite ${output}, which is also an input`);
  }

  // Ours goes last, so that it can be seen to repair what another script installs.
  const preludes = preludePaths.map((path) => ({ name: `the prelude ${path}`, source: readText(path, 'the prelude') }));
  let list = listPath ? readList(listPath, update) : [];
  const suite = loadSuite(toSelection(values));
  if (values.polyfill) preludes.push(...polyfillPreludes(suite.cases.some(({ feature }) => isAsyncFeature(feature))));
  const engines = resolveEngines(values.engine);
  if (listPath) requireDistinct(engines);
  if (output) requireWritable(output);
  if (update && listPath) requireWritable(listPath);
  warnOfUnknownCases(list, suite.allFiles);

  const runs: EngineRun[] = [];
  for (const engine of engines) {
    try {
      runs.push(await runWithProgress(engine, suite, preludes, timeout));
    } catch (error) {
      // One engine that cannot run does not cost the others their report.
      if (!(error instanceof CannotRun)) throw error;
      complain(error);
    }
  }
  if (!runs.length) return 2;

  if (update && listPath) list = rewriteList(listPath, list, runs);
  markListed(list, runs);
  if (output) writeText(output, format(runs, false));
  const colour = !!process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  process.stdout.write(output ? summary(runs) : format(runs, colour));
  if (runs.length < engines.length) return 2;
  return runs.some(({ results }) => results.some(isUnexpected)) ? 1 : 0;
}
