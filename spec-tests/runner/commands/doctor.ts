import type { Detection } from '../../../polyfill/detect/report.js';
import { titleOf, type Engine } from '../engines/engine.js';
import { resolveEngines } from '../engines/resolve.js';
import { runJobs } from '../engines/run-jobs.js';
import { inOrder, loadPreludes, type Preludes } from '../preludes/load.js';
import { plainJob } from '../protocol/jobs.js';
import { jsonDocument, subjectFields } from '../reporters/json.js';
import { describeSetUp } from '../reporters/wording.js';
import { inspect, warnIfUnchanged } from '../results/inspect.js';
import type { Subject } from '../results/result.js';
import { featureNames } from '../suite/features.js';
import { guestScript } from '../system/assets.js';
import { CannotRun } from '../system/errors.js';
import { visible } from '../system/text.js';
import { onEachEngine } from './each-engine.js';
import * as shared from './options.js';

interface Examination extends Subject {
  /** `native` is false for what a prelude defined, and for what is missing. */
  features: Record<string, Detection & { native: boolean }>;
}

async function examine(engine: Engine, preludes: Preludes, timeout: number): Promise<Examination> {
  // Here our own polyfill is watched as any other is.
  const watched = { ...preludes, user: [...preludes.user, ...preludes.polyfill], polyfill: [] };
  const inspection = await inspect(engine, watched, { features: featureNames, needs: [], timeout });
  if (!preludes.polyfill.length) warnIfUnchanged(inspection, preludes, featureNames);

  const job = plainJob(guestScript('doctor'), false, 1e6);
  const [{ kind, text, printed }] = await runJobs(engine, [job], { preludes: inOrder(preludes), harness: {}, timeout });
  if (kind !== 'finished') throw new CannotRun(`the probes did not run on ${titleOf(engine)}: ${text}`);
  // A prelude may have printed too.
  const report = JSON.parse(printed.trimEnd().split('\n').at(-1)!) as Record<string, Detection>;
  const features = Object.entries(report).map(([name, { status, reason }]) => {
    const native = watched.user.length ? inspection.kept.includes(name) : status !== 'missing';
    return [name, { status, reason, native }];
  });
  return { ...inspection.subject, features: Object.fromEntries(features) };
}

function describe(examination: Examination): string {
  const features = Object.entries(examination.features);
  const needy = features.filter(([, { status }]) => status !== 'ok').length;
  const lines = features.map(([name, { status, reason, native }]) => {
    const faulty = native && examination.preludes.length ? 'native and faulty' : 'faulty';
    const words = { ok: native ? 'native and right' : 'right', missing: 'missing', faulty: `${faulty}: ${reason}` };
    return `  ${name.padEnd(10)}${words[status]}`;
  });
  return [
    [titleOf(examination), describeSetUp(examination)].filter(Boolean).join(', '),
    ...lines,
    needy
      ? `${needy} of ${features.length} need the polyfill: import 'iterator-exact/auto';`
      : 'No polyfill is needed.',
  ]
    .map(visible)
    .join('\n');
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
  const engines = resolveEngines(shared.toEngineRequests(typed));
  const reports = await onEachEngine(engines, (engine) => examine(engine, preludes, timeout));
  if (!reports.length) return 2;
  process.stdout.write(
    asJson
      ? jsonDocument({ engines: reports.map((report) => ({ ...subjectFields(report), features: report.features })) })
      : reports.map(describe).join('\n\n') + '\n',
  );
  return reports.length < engines.length ? 2 : 0;
}
