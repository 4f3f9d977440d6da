// The tables of speed: the summary that docs/performance.md keeps, and the details that are only printed.
import { table } from '../markdown.js';
import { ALONE, AUTO, CORE_JS, RELEASED, RELEASED_SCRIPT } from './contenders.js';
import { RELEASE } from './release.js';
import { meanRatio, ratios, type Measurement } from './speed.js';

/** Up to this much, a pipeline counts as level. */
const LEVEL = 1.05;

export const percent = (ratio: number): string => `${Math.round(ratio * 100)}%`;

/** The time of `auto` as a share of that of `other`. */
export const share = ({ times }: Measurement, other: string): number => meanRatio(times[AUTO], times[other]);

export const against = (runs: Measurement[], other: string): Measurement[] =>
  runs.filter(({ times }) => other in times);

/** Where `auto` takes longer than `other`, worst first. */
function losses({ times }: Measurement, other: string): string {
  const slower = ratios(times[AUTO], times[other]).filter(([, ratio]) => ratio > LEVEL);
  const listed = slower.sort(([, a], [, b]) => b - a).map(([pipeline, ratio]) => `${pipeline} (${percent(ratio)})`);
  return listed.join('; ') || 'none';
}

export const summarize = (runs: Measurement[]): string[] => [
  "### Against the engine's own helpers",
  table([
    ['Engine', 'With `auto`', 'With `script`', 'Pipelines that `auto` makes slower'],
    ...against(runs, ALONE).map((run) => [
      run.label,
      percent(share(run, ALONE)),
      percent(meanRatio(run.times.script, run.times[ALONE])),
      losses(run, ALONE),
    ]),
  ]),
  '### On engines that have no helpers',
  table([
    ['Engine', 'Against core-js', 'Against generators', 'Pipelines that core-js wins'],
    ...against(runs, CORE_JS).map((run) => [
      run.label,
      ...[CORE_JS, 'generators'].map((other) => percent(share(run, other))),
      losses(run, CORE_JS),
    ]),
  ]),
];

/** For whoever changes the code, so it stays out of the manual. */
export const compareWithRelease = (runs: Measurement[]): string[] => [
  `### Against release ${RELEASE}`,
  table([
    ['Engine', '`auto`', '`script`'],
    ...runs.map((run) => [
      run.label,
      percent(share(run, RELEASED)),
      RELEASED_SCRIPT in run.times ? percent(meanRatio(run.times.script, run.times[RELEASED_SCRIPT])) : '',
    ]),
  ]),
];

export const describePipelines = ({ label, times }: Measurement): string[] => [
  `### Pipelines on ${label}`,
  table([
    ['ns per item', ...Object.keys(times)],
    ...Object.keys(times[AUTO]).map((pipeline) => [
      pipeline,
      ...Object.values(times).map((own) => String(own[pipeline] ?? '')),
    ]),
    ['Time over that of `auto`', ...Object.values(times).map((own) => meanRatio(own, times[AUTO]).toFixed(2))],
  ]),
];
