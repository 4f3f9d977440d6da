import type { Detection } from '../../../polyfill/detect/report.js';
import { titleOf, type Engine } from '../engines/engine.js';
import { resolveEngines } from '../engines/resolve.js';
import { runJobs } from '../engines/run-jobs.js';
import { inOrder, loadPreludes, type Preludes } from '../preludes/load.js';
import { plainJob } from '../protocol/jobs.js';
import type { Prelude } from '../protocol/types.js';
import { describeExamination, namesNotPassed, type Examination } from '../reporters/examination.js';
import { jsonDocument, subjectFields } from '../reporters/json.js';
import { terminalWidth } from '../reporters/terminal.js';
import { inspect, warnIfUnchanged, type Inspection, type Manner } from '../results/inspect.js';
import { featureNames } from '../../../toolchain/feature-names.js';
import { guestScript } from '../system/assets.js';
import { CannotRun } from '../../../toolchain/errors.js';
import { onEachEngine } from './each-engine.js';
import * as shared from './options.js';

type Detections = Record<string, Detection>;

/** Gives nothing if the engine is too old for the probes, which need ES2015. */
async function probe(engine: Engine, preludes: Prelude[], timeout: number): Promise<Detections | undefined> {
  const job = plainJob(guestScript('doctor'), false, 1e6);
  const [{ kind, text, printed }] = await runJobs(engine, [job], { preludes, harness: {}, timeout });
  if (kind === 'silent') return undefined;
  if (kind !== 'finished') throw new CannotRun(`the probes did not run on ${titleOf(engine)}: ${text}`);
  // A prelude may have printed too.
  return JSON.parse(printed.trimEnd().split('\n').at(-1)!) as Detections;
}

/** Where there is no method to probe, the answer is known. Rhino has an older `Iterator` of its own. */
function withoutProbes({ engine, missing }: Inspection): Detections {
  if (featureNames.some((name) => name !== 'Iterator' && !missing.includes(name))) {
    throw new CannotRun(
      `${titleOf(engine)} cannot parse the probes, which are ES2015. Use "test" in place of "doctor"`,
    );
  }
  const reasonFor = (name: string): string =>
    missing.includes(name) ? 'it is not defined' : "the global of that name has none of the standard's methods";
  return Object.fromEntries(featureNames.map((name) => [name, { status: 'missing', reason: reasonFor(name) }]));
}

async function examine(given: Engine, preludes: Preludes, manner: Manner): Promise<Examination> {
  const { strip, user, polyfill } = preludes;
  // Here our own polyfill is watched as any other is.
  const watched = { strip, user: [...user, ...polyfill], polyfill: [] };
  const inspection = await inspect(given, watched, { ...manner, features: featureNames, needs: [] });
  const detect = async (loaded: Prelude[]): Promise<Detections> =>
    (await probe(inspection.engine, loaded, manner.timeout)) ?? withoutProbes(inspection);
  if (!polyfill.length) warnIfUnchanged(inspection, preludes, featureNames);

  const report = await detect(inOrder(preludes));
  const features = Object.entries(report).map(([name, { status, reason }]) => {
    const native = watched.user.length ? inspection.kept.includes(name) : status !== 'missing';
    return [name, { status, reason, native }];
  });
  const needed = polyfill.length ? namesNotPassed(await detect([...strip, ...user])) : undefined;
  return { ...inspection.subject, features: Object.fromEntries(features), needed };
}

export async function doctor(args: string[]): Promise<number> {
  const { values, typed } = shared.parseOptions(args, {
    ...shared.engineOptions,
    ...shared.preludeOptions,
    ...shared.formatOptions,
  });
  const manner = { timeout: shared.toTimeout(values.timeout), plain: !!values.plain };
  const asJson = shared.wantsJson(values);
  const preludes = await loadPreludes(shared.toPreludeRequest(values), []);
  const engines = await resolveEngines(shared.toEngineRequests(typed));
  const reports = await onEachEngine(engines, (engine) => examine(engine, preludes, manner));
  if (!reports.length) return 2;
  process.stdout.write(
    asJson
      ? jsonDocument({ engines: reports.map((report) => ({ ...subjectFields(report), features: report.features })) })
      : reports.map((report) => describeExamination(report, terminalWidth())).join('\n\n') + '\n',
  );
  return reports.length < engines.length ? 2 : 0;
}
