import { kindAndVersion, titleOf } from '../engines/engine.js';
import { guestScript } from '../system/assets.js';
import { changesView } from '../views/changes.js';
import type { Column } from '../views/column.js';
import { resultsView } from '../views/results.js';
import { casesOf, type Run, type TitledRun } from '../views/run.js';
import { tag } from '../views/tree.js';
import {
  counted,
  describeDate,
  describeOrigin,
  describeSetUp,
  describeShards,
  isOurPolyfill,
  notesOn,
} from '../views/wording.js';
import { htmlDocument } from './document.js';
import type { ReportOptions } from './reporter.js';

const varies = (runs: Run[], describe: (run: Run) => string): boolean => new Set(runs.map(describe)).size > 1;

/** Flags are left to each column's heading. */
const describeLoaded = (run: Run): string => describeSetUp({ ...run, flags: [] });

/** A heading has no room for the preludes' names, which are under Causes. */
function sketchLoaded({ preludes, withoutNatives, isSetUpUnknown }: Run): string {
  if (isSetUpUnknown) return 'set-up unknown';
  const loaded =
    preludes.length && (preludes.every(isOurPolyfill) ? 'polyfilled' : counted(preludes.length, 'prelude'));
  return [withoutNatives && 'no natives', loaded].filter(Boolean).join(', ') || 'as it is';
}

const dayOf = ({ date }: Run): string => date?.slice(0, 10) ?? 'no date';

function columnOf(run: TitledRun, runs: Run[], { reproCommand }: ReportOptions): Column {
  const { title, name, version, label, flags, results } = run;
  // A label stands for the flags. Without one, they are all that tells two runs of a version apart.
  const detail = label ? [kindAndVersion(run)] : [...(version === 'unknown' ? [] : [version]), ...flags];
  const number = title.slice(titleOf(run).length);
  return {
    title,
    name: label ?? name,
    details: [
      detail.join(' ') + number,
      ...(varies(runs, describeLoaded) ? [sketchLoaded(run)] : []),
      ...(varies(runs, dayOf) ? [dayOf(run)] : []),
    ],
    notes: [describeSetUp(run), describeOrigin(run), run.userAgent ?? '', ...notesOn(run)].filter(Boolean),
    results,
    isRunning: false,
    reproCommand,
  };
}

function describeDates(runs: Run[]): string {
  const dates = runs.flatMap(({ date }) => (date ? describeDate(date) : [])).sort();
  if (!dates.length) return 'No date was recorded.';
  const span = dates[0] === dates.at(-1) ? `on ${dates[0]}` : `from ${dates[0]} to ${dates.at(-1)}`;
  return dates.length < runs.length ? `Those with a date ran ${span}.` : `Run ${span}.`;
}

function describeScope(runs: Run[], cases: number): string {
  const engines = new Set(runs.map(titleOf)).size;
  const repeats = engines < runs.length && `in ${runs.length} runs`;
  const loaded = !varies(runs, describeLoaded) && describeLoaded(runs[0]);
  const parts = [
    `${counted(cases, 'case')} on ${counted(engines, 'engine')}`,
    repeats,
    loaded && (runs.length > 1 ? `each ${loaded}` : loaded),
  ];
  return `${parts.filter(Boolean).join(', ')}. ${describeDates(runs)}`;
}

export function html(runs: TitledRun[], options: ReportOptions): string {
  const cases = casesOf(runs);
  const columns = runs.map((run) => columnOf(run, runs, options));
  const body = [
    tag('p', { id: 'set-up' }, describeScope(runs, cases.length)),
    ...runs.flatMap(({ title, shards }) =>
      shards ? tag('p', { class: 'note partial' }, `Of ${title}, this has only ${describeShards(shards)}.`) : [],
    ),
    ...(options.comparisons.length ? [changesView(options.comparisons)] : []),
    ...resultsView(cases, columns, options),
  ];
  return htmlDocument({
    title: 'Iterator conformance report',
    body,
    script: guestScript('report'),
    columns: runs.length,
  });
}
