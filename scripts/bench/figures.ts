// Prints all that a run measured. With --write, the summary, the chart and the table of rivals go into the docs.
import { cpus } from 'node:os';
import { write } from '../build/files.js';
import { isWriting, print, publish } from '../markdown.js';
import { drawChart } from './chart.js';
import { describeCosts } from './costs.js';
import { compareWithRelease, describePipelines, summarize } from './report.js';
import { compareRivals, type Facts } from './rivals.js';
import type { Measurement } from './speed.js';

export async function publishFigures(runs: Measurement[], facts?: Record<string, Facts>): Promise<void> {
  await print([...runs.flatMap(describePipelines), ...compareWithRelease(runs)].join('\n\n'));
  const nodes = runs.map(({ engine }) => engine).filter((engine) => engine.startsWith('node'));
  const summary = [
    `Measured on ${cpus().length} cores of ${cpus()[0].model.trim()}, ${process.platform} ${process.arch}.`,
    ...summarize(runs),
    ...(nodes.length ? ['### Long inputs and long chains', ...describeCosts(nodes)] : []),
  ];
  await publish('docs/performance.md', summary.join('\n\n'), 'scripts/bench.ts');
  if (isWriting) write('docs/images/speed.svg', drawChart(runs));
  const node20 = runs.find(({ engine }) => engine === 'node20');
  if (facts && node20) await publish('README.md', compareRivals(facts, node20), 'scripts/bench.ts');
}
