import { causesOf, type Cause } from '../causes/causes.js';
import { groupsOf } from '../causes/collections.js';
import { featuresOf, isUnexpected } from '../causes/result.js';
import { specLink } from '../protocol/spec-link.js';
import { visible } from '../system/text.js';
import { describeComparison, describeSides, shiftsOf, type Comparison } from '../views/changes.js';
import type { TitledRun } from '../views/run.js';
import { describeTotals } from '../views/tally.js';
import { describeOrigin, describeSetUp, evidenceOf, notesOn, NOW_PASSES, skipReasonOf } from '../views/wording.js';
import { tables } from './pretty-table.js';
import type { ReportOptions } from './reporter.js';
import { painter, type Paint } from './terminal.js';

const MOST_LINES = 8;
const LONGEST_LINE = 400;
const MOST_NAMES = 24;

const shorten = (line: string): string =>
  line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)} [cut here; --all-failures shows more]` : line;

const firstOf = (items: string[], most: number, unit: string): string[] =>
  items.length > most ? [...items.slice(0, most - 1), `and ${items.length - most + 1} more ${unit}`] : items;

function describeCause(cause: Cause, { allFailures, reproCommand }: ReportOptions, paint: Paint): string[] {
  const { kind, title, results, example } = cause;
  const { file, description } = example.testCase;
  const features = firstOf(cause.features, MOST_NAMES, 'features').join(', ');
  const tally = `(${results.length} failed)`;
  const heading =
    kind === 'case' ? file : kind === 'missing' ? `${features} ${tally}` : `${title}: ${features} ${tally}`;
  const evidence = evidenceOf(example).flatMap((text) => {
    const lines = text.split('\n').map((line, index) => (index ? '  ' : '') + line);
    return allFailures ? lines : firstOf(lines, MOST_LINES, 'lines');
  });
  const body = [kind === 'case' ? description : `e.g. ${file}`, example.message, ...evidence].filter(Boolean);
  return [
    `  ${paint('fail', kind === 'missing' ? 'MISSING' : 'FAIL')} ${visible(heading)}`,
    ...body.map((line) => `    ${visible(allFailures ? line : shorten(line))}`),
    ...[specLink(example.testCase), reproCommand(example)].map((line) => `    ${paint('dim', visible(line))}`),
  ];
}

function details(run: TitledRun, options: ReportOptions, paint: Paint): string[] {
  const unexpected = run.results.filter(isUnexpected);
  const failures = unexpected.filter(({ status }) => status === 'fail');
  const causes = causesOf(failures, options.allFailures);
  const lines = causes.flatMap((cause) => describeCause(cause, options, paint));
  if (causes.length < failures.length) lines.push(`  --all-failures lists each of the ${failures.length} failures.`);

  const passes = unexpected.filter(({ status }) => status === 'pass');
  const named = passes.map(({ testCase }) => `${paint('fail', 'UNEXPECTED PASS')} ${visible(testCase.file)}`);
  lines.push(
    ...(options.allFailures ? named : firstOf(named, MOST_NAMES, 'unexpected passes')).map((line) => `  ${line}`),
  );
  if (passes.length) lines.push(`    ${NOW_PASSES}; --update rewrites the list`);

  for (const skips of groupsOf(run.results, skipReasonOf)) {
    lines.push(`  ${paint('skip', 'SKIP')} ${skips.length}, because ${visible(skipReasonOf(skips[0]))}`);
  }
  lines.push(...notesOn(run).map((note) => `  ${paint('skip', 'NOTE')} ${visible(note)}`));
  // Whoever has just watched a run knows when it was.
  const about = [describeSetUp(run), run.sources && describeOrigin(run)].filter(Boolean).join(', ');
  return lines.length || about
    ? [paint('bold', visible(run.title)) + visible(about && `, ${about}`), ...lines, '']
    : [];
}

function describeChanges(comparison: Comparison, { allFailures }: ReportOptions, paint: Paint): string[] {
  const shifts = shiftsOf(comparison).flatMap(({ status, title, results }) => {
    const files = results.map(({ testCase }) => `    ${visible(testCase.file)}`);
    const features = firstOf(featuresOf(results), MOST_NAMES, 'features').join(', ');
    const rest = allFailures ? 0 : files.length - MOST_NAMES;
    return [
      `  ${paint(status, title)}: ${visible(features)}`,
      ...(rest > 1 ? [...files.slice(0, MOST_NAMES), `    and ${rest} more, which --all-failures lists`] : files),
    ];
  });
  return [
    paint('bold', visible(describeComparison(comparison))),
    ...describeSides(comparison).map((line) => `  ${paint('dim', visible(line))}`),
    ...shifts,
    '',
  ];
}

const totals = (runs: TitledRun[]): string =>
  runs.map((run) => `${visible(run.title)}: ${describeTotals(run)}\n`).join('');

/** For the terminal, when the report goes to a file. */
export const summary = (runs: TitledRun[], { comparisons }: ReportOptions): string =>
  comparisons.map((comparison) => `${visible(describeComparison(comparison))}\n`).join('') + totals(runs);

export function pretty(runs: TitledRun[], options: ReportOptions): string {
  const paint = painter(options.colour);
  return [
    ...options.comparisons.flatMap((comparison) => describeChanges(comparison, options, paint)),
    ...runs.flatMap((run) => details(run, options, paint)),
    ...tables(runs, options.width, paint),
    totals(runs),
  ].join('\n');
}
