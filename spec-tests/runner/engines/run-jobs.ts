import { randomUUID } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { READY, type Job, type Outcome, type Setting } from '../protocol/types.js';
import { saidNothing, type Engine } from './engine.js';
import { lastOutcome, messageIn } from './messages.js';
import { runPlainJob } from './plain/run-job.js';
import { Watchdog } from './watchdog.js';

/** Below this many jobs, a second launch costs more than it saves. */
const SMALLEST_BATCH = 50;

export interface RunOptions extends Setting {
  /** Seconds for each job. */
  timeout: number;
  onProgress?: ((done: number, total: number) => void) | undefined;
}

const haveAnswered = new WeakSet<Engine>();

/**
 * Launches the engine once. If it crashes or goes quiet, the jobs that remain are left without an
 * outcome. Only a launch's first job gets the blame, since an earlier one may have left the trouble.
 */
async function runBatch(
  engine: Engine,
  jobs: Job[],
  options: RunOptions,
  record: (index: number, outcome: Outcome) => void,
): Promise<void> {
  const { preludes, timeout } = options;
  const harness = Object.fromEntries(
    jobs.flatMap(({ includes }) => includes.map((name) => [name, options.harness[name]])),
  );
  const marker = randomUUID();
  const waiting = new Set(jobs.keys());
  let soFar: Outcome | undefined;
  let ready = false;
  const watchdog = new Watchdog(() => session.stop());

  const session = engine.launch!({ marker, preludes, harness, jobs }, timeout, (line) => {
    const message = messageIn(line, marker);
    if (watchdog.timedOut || !message) return;
    const { index, outcome, final } = message;
    if (!final) return void (soFar = outcome);
    if (index === READY) ready = true;
    else if (waiting.delete(index)) record(index, outcome);
    if (waiting.size) watchdog.allow(timeout + (engine.keepsTime ? engine.startSeconds : 0));
    else session.stop();
  });
  watchdog.allow(timeout + engine.startSeconds);
  const ending = await session.ended.finally(() => watchdog.cancel());
  const { timedOut } = watchdog;

  if (ready) haveAnswered.add(engine);
  else if (!engine.mayBuffer || !haveAnswered.has(engine)) {
    throw saidNothing(engine, timedOut ? `it was silent for ${timeout + engine.startSeconds} s` : ending.text);
  }
  // If all the output was lost, any of the jobs may be the cause.
  if (waiting.has(0) && (ready || jobs.length === 1)) record(0, lastOutcome(soFar, ending, timedOut && timeout));
}

/** Gives an outcome for each job, in order, using every core. */
export async function runJobs(engine: Engine, jobs: Job[], options: RunOptions): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  const queue = [...jobs.keys()];
  const workers = engine.oneAtATime ? 1 : availableParallelism();
  const size = engine.plain
    ? 1
    : Math.min(engine.batchSize, Math.max(SMALLEST_BATCH, Math.ceil(jobs.length / workers)));
  let done = 0;

  const takeBatch = (): number[] => {
    const alone = queue.slice(0, size).findIndex((index) => jobs[index].alone);
    return queue.splice(0, alone < 0 ? size : alone || 1);
  };

  /** Gives the jobs that are left without an outcome. */
  const run = async (batch: number[]): Promise<number[]> => {
    const record = (position: number, outcome: Outcome): void => {
      outcomes[batch[position]] = outcome;
      options.onProgress?.(++done, jobs.length);
    };
    const taken = batch.map((index) => jobs[index]);
    if (engine.plain) record(0, await runPlainJob(engine, taken[0], options));
    else await runBatch(engine, taken, options, record);
    const left = batch.filter((index) => !outcomes[index]);
    if (left.length < batch.length) return left;
    // Nothing was learnt, so look for the cause in each half.
    const half = Math.ceil(batch.length / 2);
    return [...(await run(batch.slice(0, half))), ...(await run(batch.slice(half)))];
  };

  const work = async (): Promise<void> => {
    while (queue.length) queue.unshift(...(await run(takeBatch())));
  };
  // Every worker is awaited, so that none outlives an error in another.
  const failure = (await Promise.allSettled(Array.from({ length: workers }, work))).find(
    (end) => end.status === 'rejected',
  );
  if (failure) throw failure.reason;
  return outcomes;
}
