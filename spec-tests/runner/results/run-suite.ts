import { lackedBy } from '../causes/absence.js';
import type { Engine } from '../engines/engine.js';
import { runJobs, type RunOptions } from '../engines/run-jobs.js';
import { inOrder, type Preludes } from '../preludes/load.js';
import { jobsOf } from '../protocol/jobs.js';
import { judge } from '../protocol/judge.js';
import { needsOf, skipReason } from '../protocol/needs.js';
import type { Verdict } from '../protocol/types.js';
import { featureNames } from '../../../toolchain/feature-names.js';
import { helpersIn } from '../suite/features.js';
import type { LoadedSuite } from '../suite/load.js';
import { inspect, warnIfUnchanged, type Manner } from './inspect.js';
import { excuseLackedSyntax } from './lacked-syntax.js';
import type { EngineRun, Result } from './result.js';

export async function runSuite(
  given: Engine,
  { cases, harness, isTest262 }: LoadedSuite,
  preludes: Preludes,
  { timeout, plain, onProgress }: Manner & Pick<RunOptions, 'onProgress'>,
): Promise<EngineRun> {
  const judged = helpersIn(cases);
  const features = [...new Set([...featureNames, 'AsyncIterator', ...judged])];
  const inspection = await inspect(given, preludes, { features, needs: needsOf(cases), timeout, plain });
  const { engine, subject, lacked, missing, kept } = inspection;
  warnIfUnchanged(inspection, preludes, judged);

  const plans = cases.map((testCase) => {
    const reason = skipReason(testCase, lacked);
    return { testCase, reason, jobs: reason ? [] : jobsOf(testCase) };
  });
  const setting = { preludes: inOrder(preludes), harness, timeout, onProgress };
  const allJobs = plans.flatMap(({ jobs }) => jobs);
  const outcomes = await excuseLackedSyntax(engine, allJobs, await runJobs(engine, allJobs, setting), setting);
  let used = 0;
  const results = plans.map(({ testCase, reason, jobs }): Result => {
    const verdict: Verdict = reason
      ? { status: 'skip', message: reason }
      : judge(testCase, outcomes.slice(used, (used += jobs.length)), setting.preludes);
    const lacks = verdict.status === 'fail' ? lackedBy(testCase, verdict.message, missing, isTest262) : [];
    return { ...verdict, testCase, listed: false, lacks };
  });
  return { ...subject, kept: kept.filter((name) => judged.includes(name)), results };
}
