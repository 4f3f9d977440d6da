import { features } from '../../../polyfill/features.js';
import { jobsOf, judge, plainJob } from '../protocol/jobs.js';
import { lackedNeeds, needJobs, skipReason } from '../protocol/needs.js';
import type { TestCase, Verdict } from '../protocol/types.js';
import { labelOf, type Engine } from '../engines/engine.js';
import { runJobs, type RunOptions } from '../engines/run-jobs.js';
import { CannotRun } from '../system/errors.js';

export interface Result extends Verdict {
  testCase: TestCase;
  /** It is in the expected-failure list for this engine. */
  listed: boolean;
}

export interface EngineRun {
  name: string;
  version: string;
  /** Features that are not defined at all, once the preludes have run. */
  missing: string[];
  results: Result[];
}

export const count = (results: Result[], status: Verdict['status']): number =>
  results.filter((result) => result.status === status).length;

/** A failure that is not listed, or a pass that is. */
export const isUnexpected = ({ status, listed }: Result): boolean => status === (listed ? 'pass' : 'fail');

const pathOf = ({ name, isStatic }: (typeof features)[number]): string =>
  isStatic ? `Iterator.${name}` : `Iterator.prototype${name === 'dispose' ? '[Symbol.dispose]' : `.${name}`}`;

const LIST_MISSING = [['Iterator', 'Iterator'], ...features.map((feature) => [feature.name, pathOf(feature)])]
  .map(
    ([name, path]) =>
      `if (typeof Iterator !== 'function' || !Iterator.prototype || !${path}) print('missing:${name}');`,
  )
  .join('\n');

/** Learns what the engine lacks, and makes sure that the preludes run. */
async function inspect(engine: Engine, options: RunOptions): Promise<{ lacked: string[]; missing: string[] }> {
  const jobs = [plainJob('', true), plainJob(LIST_MISSING, false), ...needJobs()];
  const [bare, loaded, ...needs] = await runJobs(engine, jobs, { ...options, onProgress: undefined });
  if (bare.kind !== 'finished') throw new CannotRun(`${labelOf(engine)} cannot run a script: ${bare.text}`);
  if (loaded.kind === 'prelude-threw') throw new CannotRun(`on ${labelOf(engine)}, ${loaded.text}`);
  if (loaded.kind === 'stopped') {
    const names = options.preludes.map(({ name }) => name).join(' or ');
    throw new CannotRun(`on ${labelOf(engine)}, ${names} did not finish: ${loaded.text}`);
  }
  return {
    lacked: lackedNeeds(needs),
    missing: [...loaded.text.matchAll(/^missing:(\w+)$/gm)].map(([, name]) => name),
  };
}

export async function runSuite(engine: Engine, cases: TestCase[], options: RunOptions): Promise<EngineRun> {
  const { lacked, missing } = await inspect(engine, options);
  const plans = cases.map((testCase) => {
    const reason = skipReason(testCase, lacked);
    return { testCase, reason, jobs: reason ? [] : jobsOf(testCase) };
  });
  const outcomes = await runJobs(
    engine,
    plans.flatMap(({ jobs }) => jobs),
    options,
  );
  const results = plans.map(({ testCase, reason, jobs }): Result => {
    const verdict: Verdict = reason
      ? { status: 'skip', message: reason }
      : judge(testCase, outcomes.splice(0, jobs.length));
    return { ...verdict, testCase, listed: false };
  });
  return { name: engine.name, version: engine.version, missing, results };
}
