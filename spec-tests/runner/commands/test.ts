import { extname } from 'node:path';
import { causesOf } from '../causes/causes.js';
import { isUnexpected } from '../causes/result.js';
import { titleOf, type Engine } from '../engines/engine.js';
import { resolveEngines } from '../engines/resolve.js';
import { checkList, markListed } from '../lists/apply.js';
import { readList } from '../lists/read.js';
import { updateList } from '../lists/update.js';
import { loadPreludes, type Preludes } from '../preludes/load.js';
import { html } from '../reporters/html.js';
import { json } from '../reporters/json.js';
import { junit } from '../reporters/junit.js';
import { pretty, summary } from '../reporters/pretty.js';
import type { Reporter, ReportOptions, TimedRun } from '../reporters/reporter.js';
import { tap } from '../reporters/tap.js';
import { reproCommandFor } from '../repro/command-line.js';
import type { EngineRun } from '../results/result.js';
import { runSuite } from '../results/run-suite.js';
import { loadSuite, type LoadedSuite } from '../suite/load.js';
import { CannotRun, warn } from '../../../toolchain/errors.js';
import { requireWritable, typedPath, writeText } from '../system/files.js';
import { visible } from '../system/text.js';
import { onEachEngine } from './each-engine.js';
import * as shared from './options.js';

const REPORTERS = new Map<string, Reporter>(Object.entries({ pretty, json, junit, tap, html }));
const BY_EXTENSION: Record<string, string> = {
  '.htm': 'html',
  '.html': 'html',
  '.json': 'json',
  '.tap': 'tap',
  '.xml': 'junit',
};

const OPTIONS = {
  ...shared.engineOptions,
  ...shared.selectionOptions,
  ...shared.preludeOptions,
  ...shared.formatOptions,
  output: { type: 'string' },
  'all-failures': { type: 'boolean' },
  'expected-failures': { type: 'string' },
  update: { type: 'boolean' },
  shard: { type: 'string' },
} as const;

function chooseReporter(values: { reporter?: string; json?: boolean; output?: string }): Reporter {
  if (values.json && shared.wantsJson(values)) return json;
  const name = values.reporter ?? BY_EXTENSION[extname(values.output ?? '').toLowerCase()] ?? 'pretty';
  const reporter = REPORTERS.get(name);
  if (reporter) return reporter;
  throw new CannotRun(`there is no reporter "${name}". The reporters are: ${[...REPORTERS.keys()].join(', ')}`);
}

async function runWithProgress(
  engine: Engine,
  suite: LoadedSuite,
  preludes: Preludes,
  timeout: number,
): Promise<TimedRun> {
  let shown = '';
  const show = (text: string): void => {
    if (process.stderr.isTTY && text !== shown) process.stderr.write(`\r${' '.repeat(shown.length)}\r${text}`);
    shown = text;
  };
  const onProgress = (done: number, total: number): void =>
    show(`${visible(titleOf(engine))}: ${Math.floor((100 * done) / total)}%`);
  const start = performance.now();
  const run = await runSuite(engine, suite, preludes, { timeout, onProgress }).finally(() => show(''));
  if (run.results.every(({ status }) => status === 'skip')) {
    warn(`nothing was tested on ${titleOf(run)}: every selected case was skipped, since ${run.results[0].message}`);
  }
  return { ...run, seconds: (performance.now() - start) / 1000 };
}

/** For when the terminal does not get the pretty report, which has such a command for each cause. */
function suggestRepro(runs: EngineRun[], { reproCommand }: ReportOptions): void {
  const causes = runs.flatMap(({ results }) =>
    causesOf(results.filter((result) => result.status === 'fail' && isUnexpected(result))),
  );
  const cause = causes.find(({ kind }) => kind !== 'missing') ?? causes[0];
  if (cause) console.error(`For a script that shows a failure: ${visible(reproCommand(cause.example))}`);
}

export async function test(args: string[]): Promise<number> {
  const { values, typed } = shared.parseOptions(args, OPTIONS);
  const { output, update = false } = values;
  const listPath = values['expected-failures'] && typedPath(values['expected-failures']);
  const timeout = shared.toTimeout(values.timeout);
  const reporter = chooseReporter(values);
  const request = shared.toPreludeRequest(values);
  if (update && !listPath) throw new CannotRun('--update needs --expected-failures FILE');
  shared.refuseToOverwrite(output, [listPath, ...request.typed]);

  const suite = loadSuite(shared.toSelection(values));
  const preludes = await loadPreludes(request, suite.cases);
  const list = listPath ? readList(listPath, suite.root, update) : [];
  const engines = await resolveEngines(shared.toEngineRequests(typed));
  if (listPath) checkList(list, engines, update);
  if (output) requireWritable(output);
  if (update && listPath) requireWritable(listPath);

  const runs = await onEachEngine(engines, (engine) => runWithProgress(engine, suite, preludes, timeout));
  if (!runs.length) return 2;
  markListed(update && listPath ? updateList(listPath, list, runs) : list, runs);

  const options: ReportOptions = {
    width: (!output && process.stdout.columns) || Infinity,
    colour: !output && !!process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb',
    allFailures: !!values['all-failures'],
    reproCommand: reproCommandFor(suite.root, request),
  };
  if (output) writeText(output, reporter(runs, options));
  process.stdout.write(output ? summary(runs) : reporter(runs, options));
  if (output || reporter !== pretty) suggestRepro(runs, options);
  if (runs.length < engines.length) return 2;
  return runs.some(({ results }) => results.some(isUnexpected)) ? 1 : 0;
}
