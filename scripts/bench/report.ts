// The tables of docs/performance.md.
import { table } from '../markdown.js';
import { ALONE, AUTO, CORE_JS } from './contenders.js';
import { meanRatio, ratios, type Measurement } from './speed.js';

/** Up to this much, a pipeline counts as level. */
const LEVEL = 1.05;

/** Where `auto` takes longer than `other`, worst first. */
function losses({ times }: Measurement, other: string): string {
  const slower = ratios(times[AUTO], times[other]).filter(([, ratio]) => ratio > LEVEL);
  const listed = slower.sort(([, a], [, b]) => b - a).map(([pipeline, ratio]) => `${pipeline} (${ratio.toFixed(2)})`);
  return listed.join('; ') || 'none';
}

const against = (runs: Measurement[], other: string): Measurement[] => runs.filter(({ times }) => other in times);

export function describeGains(runs: Measurement[]): string[] {
  const entries = [AUTO, 'modern-script', 'script'];
  const overEngine = table([
    ['Engine', ...entries.map((entry) => `\`${entry}\``), 'Pipelines that `auto` makes slower'],
    ...against(runs, ALONE).map((run) => [
      run.label,
      ...entries.map((entry) => meanRatio(run.times[entry], run.times[ALONE]).toFixed(2)),
      losses(run, ALONE),
    ]),
  ]);
  const overOurs = table([
    ['Engine', CORE_JS, 'Pipelines where core-js is faster'],
    ...against(runs, CORE_JS).map((run) => [
      run.label,
      meanRatio(run.times[CORE_JS], run.times[AUTO]).toFixed(2),
      losses(run, CORE_JS),
    ]),
  ]);
  return [
    '### Engines that have helpers',
    'Time with the polyfill over time without it. Below 1, the polyfill makes the program faster.',
    overEngine,
    '### Engines that have none',
    "core-js's time over that of `auto`.",
    overOurs,
  ];
}

export const describePipelines = ({ label, times }: Measurement): string[] => [
  `### Pipelines on ${label}`,
  table([
    ['ns per item', ...Object.keys(times)],
    ...Object.keys(times[AUTO]).map((pipeline) => [
      pipeline,
      ...Object.values(times).map((own) => String(own[pipeline] ?? '')),
    ]),
    [
      '**Time over that of `auto`**',
      ...Object.values(times).map((own) => `**${meanRatio(own, times[AUTO]).toFixed(2)}**`),
    ],
  ]),
];
