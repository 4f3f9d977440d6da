import type { Detection } from '../../../polyfill/detect/report.js';
import { guestScript } from '../system/assets.js';
import { plainJob } from '../protocol/jobs.js';
import { labelOf, type Engine } from '../engines/engine.js';
import { resolveEngines } from '../engines/resolve.js';
import { runJobs } from '../engines/run-jobs.js';
import { CannotRun } from '../system/errors.js';
import { engineOptions, parseOptions, toTimeout } from './options.js';
import { visible } from '../system/text.js';

const describe = ({ status, reason }: Detection): string =>
  ({ ok: 'native and right', missing: 'missing', faulty: `faulty: ${reason}` })[status];

async function examine(engine: Engine, timeout: number): Promise<string> {
  const [outcome] = await runJobs(engine, [plainJob(guestScript('doctor'), true)], {
    preludes: [],
    harness: {},
    timeout,
  });
  if (outcome.kind !== 'finished') throw new CannotRun(`the probes did not run on ${labelOf(engine)}: ${outcome.text}`);
  const report = Object.entries(JSON.parse(outcome.text) as Record<string, Detection>);
  const needy = report.filter(([, { status }]) => status !== 'ok').length;
  return [
    labelOf(engine),
    ...report.map(([name, detection]) => `  ${name.padEnd(10)}${describe(detection)}`),
    needy ? `${needy} of ${report.length} need the polyfill: import 'iterator-exact/auto';` : 'No polyfill is needed.',
  ]
    .map(visible)
    .join('\n');
}

export async function doctor(args: string[]): Promise<number> {
  const { values } = parseOptions(args, engineOptions);
  const timeout = toTimeout(values.timeout);
  const reports: string[] = [];
  for (const engine of resolveEngines(values.engine)) reports.push(await examine(engine, timeout));
  console.log(reports.join('\n\n'));
  return 0;
}
