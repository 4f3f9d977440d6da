import { isUnexpected } from '../causes/result.js';
import { titleOf, type Engine } from '../engines/engine.js';
import { resolveEngines } from '../engines/resolve.js';
import { checkList, markListed } from '../lists/apply.js';
import { readList } from '../lists/read.js';
import { updateList } from '../lists/update.js';
import { loadPreludes, type Preludes } from '../preludes/load.js';
import type { TimedRun } from '../reporters/reporter.js';
import { reproCommandFor } from '../repro/command-line.js';
import type { Manner } from '../results/inspect.js';
import { runSuite } from '../results/run-suite.js';
import { loadSuite, type LoadedSuite } from '../suite/load.js';
import { CannotRun, warn } from '../../../toolchain/errors.js';
import { requireWritable, typedPath } from '../system/files.js';
import { visible } from '../system/text.js';
import { onEachEngine } from './each-engine.js';
import * as shared from './options.js';
import { originOf, outputOptions, toOutput, writeReport } from './output.js';

const OPTIONS = {
  ...shared.engineOptions,
  ...shared.selectionOptions,
  ...shared.preludeOptions,
  ...outputOptions,
  'expected-failures': { type: 'string' },
  update: { type: 'boolean' },
  shard: { type: 'string' },
} as const;

async function runWithProgress(
  engine: Engine,
  suite: LoadedSuite,
  preludes: Preludes,
  manner: Manner,
): Promise<TimedRun> {
  let shown = '';
  const show = (text: string): void => {
    if (process.stderr.isTTY && text !== shown) process.stderr.write(`\r${' '.repeat(shown.length)}\r${text}`);
    shown = text;
  };
  const onProgress = (done: number, total: number): void =>
    show(`${visible(titleOf(engine))}: ${Math.floor((100 * done) / total)}%`);
  const start = performance.now();
  const run = await runSuite(engine, suite, preludes, { ...manner, onProgress }).finally(() => show(''));
  if (run.results.every(({ status }) => status === 'skip')) {
    warn(`nothing was tested on ${titleOf(run)}: every selected case was skipped, since ${run.results[0].message}`);
  }
  return { ...run, seconds: (performance.now() - start) / 1000 };
}

export async function test(args: string[]): Promise<number> {
  const { values, typed } = shared.parseOptions(args, OPTIONS);
  const { output, update = false } = values;
  const listPath = values['expected-failures'] && typedPath(values['expected-failures']);
  const manner = { timeout: shared.toTimeout(values.timeout), plain: !!values.plain };
  const destination = toOutput(values);
  const request = shared.toPreludeRequest(values);
  if (update && !listPath) throw new CannotRun('--update needs --expected-failures FILE');
  shared.refuseToOverwrite(output, [listPath, ...request.typed]);

  const selection = shared.toSelection(values);
  const suite = loadSuite(selection);
  const preludes = await loadPreludes(request, suite.cases);
  const list = listPath ? readList(listPath, suite.root, update) : [];
  const engines = await resolveEngines(shared.toEngineRequests(typed));
  if (listPath) checkList(list, engines, update);
  if (output) requireWritable(output);
  if (update && listPath) requireWritable(listPath);

  const runs = await onEachEngine(engines, (engine) => runWithProgress(engine, suite, preludes, manner));
  if (!runs.length) return 2;
  markListed(update && listPath ? updateList(listPath, list, runs) : list, runs);

  const recorded = runs.map((run) => ({ ...run, ...originOf(suite.root, selection.shard) }));
  writeReport(recorded, destination, { reproCommand: reproCommandFor(suite.root, request) });
  if (runs.length < engines.length) return 2;
  return runs.some(({ results }) => results.some(isUnexpected)) ? 1 : 0;
}
