import type { Detection } from '../../../polyfill/detect/report.js';
import { titleOf, type Engine } from '../engines/engine.js';
import { resolveEngines } from '../engines/resolve.js';
import { runJobs } from '../engines/run-jobs.js';
import { inOrder, loadPreludes, type Preludes } from '../preludes/load.js';
import { plainJob } from '../protocol/jobs.js';
import type { Prelude } from '../protocol/types.js';
import { describeExamination, namesNotRight, type Examination } from '../reporters/examination.js';
import { jsonDocument, subjectFields } from '../reporters/json.js';
import { terminalWidth } from '../reporters/terminal.js';
import { inspect, warnIfUnchanged } from '../results/inspect.js';
import { featureNames } from '../../../toolchain/feature-names.js';
import { guestScript } from '../system/assets.js';
import { CannotRun } from '../../../toolchain/errors.js';
import { onEachEngine } from './each-engine.js';
import * as shared from './options.js';

async function probe(engine: Engine, preludes: Prelude[], timeout: number): Promise<Record<string, Detection>> {
  const job = plainJob(guestScript('doctor'), false, 1e6);
  const [{ kind, text, printed }] = await runJobs(engine, [job], { preludes, harness: {}, timeout });
  if (kind !== 'finished') throw new CannotRun(`the probes did not run on ${titleOf(engine)}: ${text}`);
  // A prelude may have printed too.
  return JSON.parse(printed.trimEnd().split('\n').at(-1)!) as Record<string, Detection>;
}

async function examine(engine: Engine, preludes: Preludes, timeout: number): Promise<Examination> {
  const { strip, user, polyfill } = preludes;
  // Here our own polyfill is watched as any other is.
  const watched = { strip, user: [...user, ...polyfill], polyfill: [] };
  const inspection = await inspect(engine, watched, { features: featureNames, needs: [], timeout });
  if (!polyfill.length) warnIfUnchanged(inspection, preludes, featureNames);

  const report = await probe(engine, inOrder(preludes), timeout);
  const features = Object.entries(report).map(([name, { status, reason }]) => {
    const native = watched.user.length ? inspection.kept.includes(name) : status !== 'missing';
    return [name, { status, reason, native }];
  });
  const needed = polyfill.length ? namesNotRight(await probe(engine, [...strip, ...user], timeout)) : undefined;
  return { ...inspection.subject, features: Object.fromEntries(features), needed };
}

export async function doctor(args: string[]): Promise<number> {
  const { values, typed } = shared.parseOptions(args, {
    ...shared.engineOptions,
    ...shared.preludeOptions,
    ...shared.formatOptions,
  });
  const timeout = shared.toTimeout(values.timeout);
  const asJson = shared.wantsJson(values);
  const preludes = await loadPreludes(shared.toPreludeRequest(values), []);
  const engines = await resolveEngines(shared.toEngineRequests(typed));
  const reports = await onEachEngine(engines, (engine) => examine(engine, preludes, timeout));
  if (!reports.length) return 2;
  process.stdout.write(
    asJson
      ? jsonDocument({ engines: reports.map((report) => ({ ...subjectFields(report), features: report.features })) })
      : reports.map((report) => describeExamination(report, terminalWidth())).join('\n\n') + '\n',
  );
  return reports.length < engines.length ? 2 : 0;
}
