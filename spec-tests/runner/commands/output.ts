// How `test` and `report` choose a format, and where they write it.

import { extname, relative } from 'node:path';
import { causesOf } from '../causes/causes.js';
import { isUnexpected } from '../causes/result.js';
import { html } from '../reporters/html.js';
import { json } from '../reporters/json.js';
import { junit } from '../reporters/junit.js';
import { pretty, summary } from '../reporters/pretty.js';
import type { Reporter, ReportOptions } from '../reporters/reporter.js';
import { tap } from '../reporters/tap.js';
import { withTitles } from '../reporters/titles.js';
import { OWN_SUITE } from '../suite/checkout.js';
import type { Selection } from '../suite/load.js';
import { withForwardSlashes, writeText } from '../system/files.js';
import { visible } from '../system/text.js';
import type { Comparison } from '../views/changes.js';
import type { Origin, Run, TitledRun } from '../views/run.js';
import { CannotRun } from '../../../toolchain/errors.js';
import { formatOptions, wantsJson } from './options.js';

const REPORTERS = new Map<string, Reporter>(Object.entries({ pretty, json, junit, tap, html }));
const BY_EXTENSION: Record<string, string> = {
  '.htm': 'html',
  '.html': 'html',
  '.json': 'json',
  '.tap': 'tap',
  '.xml': 'junit',
};

export const outputOptions = {
  ...formatOptions,
  output: { type: 'string' },
  'all-failures': { type: 'boolean' },
} as const;

interface Values {
  reporter?: string;
  json?: boolean;
  output?: string;
  'all-failures'?: boolean;
}

export interface Output {
  reporter: Reporter;
  /** Without one, the report is printed. */
  path: string | undefined;
  allFailures: boolean;
}

function chooseReporter(values: Values): Reporter {
  if (values.json && wantsJson(values)) return json;
  const name = values.reporter ?? BY_EXTENSION[extname(values.output ?? '').toLowerCase()] ?? 'pretty';
  const reporter = REPORTERS.get(name);
  if (reporter) return reporter;
  throw new CannotRun(`there is no reporter "${name}". The reporters are: ${[...REPORTERS.keys()].join(', ')}`);
}

export const toOutput = (values: Values): Output => ({
  reporter: chooseReporter(values),
  path: values.output,
  allFailures: !!values['all-failures'],
});

/** What a report records of a run that has just ended, so that it can be read on another day and machine. */
export const originOf = (root: string, shard?: Selection['shard']): Origin => ({
  date: new Date().toISOString(),
  suite: root === OWN_SUITE ? undefined : withForwardSlashes(relative('.', root) || '.'),
  shards: shard && shard.count > 1 ? [`${shard.index}/${shard.count}`] : undefined,
});

/** For when the terminal does not get the pretty report, which has such a command for each cause. */
function suggestRepro(runs: Run[], { reproCommand }: ReportOptions): void {
  const causes = runs.flatMap(({ results }) =>
    causesOf(results.filter((result) => result.status === 'fail' && isUnexpected(result))),
  );
  const cause = causes.find(({ kind }) => kind !== 'missing') ?? causes[0];
  if (cause) console.error(`For a script that shows a failure: ${visible(reproCommand(cause.example))}`);
}

interface Extras extends Pick<ReportOptions, 'reproCommand'> {
  compareRuns?(runs: TitledRun[]): Comparison[];
}

export function writeReport(untitled: Run[], { reporter, path, allFailures }: Output, extras: Extras): void {
  const runs = withTitles(untitled);
  const options: ReportOptions = {
    width: (!path && process.stdout.columns) || Infinity,
    colour: !path && !!process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb',
    allFailures,
    comparisons: extras.compareRuns?.(runs) ?? [],
    reproCommand: extras.reproCommand,
  };
  if (path) writeText(path, reporter(runs, options));
  process.stdout.write(path ? summary(runs, options) : reporter(runs, options));
  if (path || reporter !== pretty) suggestRepro(runs, options);
}
