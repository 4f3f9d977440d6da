// Chooses between the fast driver and the plain way.

import { CannotRun, warn } from '../../../toolchain/errors.js';
import { NO_REALMS, saidNothing, titleOf, type Engine } from '../engines/engine.js';
import { runJobs, type RunOptions } from '../engines/run-jobs.js';
import { plainJob } from '../protocol/jobs.js';
import type { Job, Outcome } from '../protocol/types.js';
import { failedTrial, trialJobs } from './trials.js';

export interface FirstRun {
  /** With `plain` set, if that is the way to run it. */
  engine: Engine;
  outcomes: Outcome[];
}

/** Gives the outcomes of `jobs`, or else why the fast driver will not do. The trials share their launch. */
async function tryFastDriver(engine: Engine, jobs: Job[], options: RunOptions): Promise<Outcome[] | string> {
  if (!engine.launch) return NO_REALMS;
  try {
    const outcomes = await runJobs(engine, [...trialJobs, ...jobs], options);
    const wrong = failedTrial(outcomes);
    return wrong ? `the fast driver is wrong about ${wrong} here` : outcomes.slice(trialJobs.length);
  } catch (error) {
    if (error instanceof CannotRun) return 'it cannot run the fast driver';
    throw error;
  }
}

async function runPlainly(engine: Engine, jobs: Job[], options: RunOptions): Promise<FirstRun> {
  const [{ kind, text }] = await runJobs(engine, [plainJob('', true)], options);
  if (kind !== 'finished') throw saidNothing(engine, text);
  return { engine, outcomes: await runJobs(engine, jobs, options) };
}

/** Runs the first jobs on an engine, and so finds the way to run the rest. */
export async function runFirstJobs(
  engine: Engine,
  jobs: Job[],
  options: RunOptions & { plain: boolean },
): Promise<FirstRun> {
  if (!engine.startScript) {
    if (options.plain) warn(`--plain is ignored for ${titleOf(engine)}, which does not run script files`);
    return { engine, outcomes: await runJobs(engine, jobs, options) };
  }
  if (options.plain) return runPlainly({ ...engine, plain: '--plain asks for it' }, jobs, options);

  const tried = engine.plain ?? (await tryFastDriver(engine, jobs, options));
  if (typeof tried !== 'string') return { engine, outcomes: tried };
  const run = await runPlainly({ ...engine, plain: tried }, jobs, options);
  // For a kind that is always run so, the report says enough.
  if (!engine.plain) warn(`${titleOf(engine)} is run the plain way, a process for each case, since ${tried}`);
  return run;
}
