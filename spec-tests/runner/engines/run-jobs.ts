import { randomUUID } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { READY, type Job, type Outcome, type Setting } from '../protocol/types.js';
import { CannotRun } from '../system/errors.js';
import { titleOf, type Ending, type Engine } from './engine.js';
import { messageIn } from './messages.js';

/** Below this many jobs, a second launch costs more than it saves. */
const SMALLEST_BATCH = 50;

export interface RunOptions extends Setting {
  /** Seconds for each job. */
  timeout: number;
  onProgress?: ((done: number, total: number) => void) | undefined;
}

/** The outcome of a job that the driver did not end. An engine exits when an asynchronous job has no more to do. */
function lastOutcome(soFar: Outcome | undefined, ending: Ending, timedOutAfter: number | false): Outcome {
  if (soFar && soFar.kind !== 'running' && ending.clean && !timedOutAfter) return soFar;
  const stop = timedOutAfter ? `timed out after ${timedOutAfter} s` : `the engine crashed or quit: ${ending.text}`;
  return {
    ...soFar,
    kind: 'stopped',
    text: soFar?.text ? `${soFar.text}; ${stop}` : stop,
    printed: soFar?.printed ?? '',
  };
}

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
  let timedOut = false;
  let timer: NodeJS.Timeout | undefined;
  const allow = (seconds: number): void => {
    clearTimeout(timer);
    timer = setTimeout(
      () => {
        timedOut = true;
        session.stop();
      },
      Math.min(seconds * 1000, 2 ** 31 - 1),
    );
  };

  const session = engine.launch({ marker, preludes, harness, jobs }, timeout, (line) => {
    const message = messageIn(line, marker);
    if (timedOut || !message) return;
    const { index, outcome, final } = message;
    if (!final) return void (soFar = outcome);
    if (index === READY) ready = true;
    else if (waiting.delete(index)) record(index, outcome);
    if (waiting.size) allow(timeout);
    else session.stop();
  });
  allow(timeout + engine.startSeconds);
  const ending = await session.ended.finally(() => clearTimeout(timer));

  if (!ready) {
    const cause = timedOut ? `it was silent for ${timeout + engine.startSeconds} s` : ending.text;
    throw new CannotRun(`${titleOf(engine)} (${engine.path}) said nothing that shows it ran our script: ${cause}`);
  }
  if (waiting.has(0)) record(0, lastOutcome(soFar, ending, timedOut && timeout));
}

/** Gives an outcome for each job, in order, using every core. */
export async function runJobs(engine: Engine, jobs: Job[], options: RunOptions): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  const queue = [...jobs.keys()];
  const workers = availableParallelism();
  const size = Math.min(engine.batchSize, Math.max(SMALLEST_BATCH, Math.ceil(jobs.length / workers)));
  let done = 0;

  const takeBatch = (): number[] => {
    const alone = queue.slice(0, size).findIndex((index) => jobs[index].alone);
    return queue.splice(0, alone < 0 ? size : alone || 1);
  };

  const work = async (): Promise<void> => {
    while (queue.length) {
      const batch = takeBatch();
      await runBatch(
        engine,
        batch.map((index) => jobs[index]),
        options,
        (position, outcome) => {
          outcomes[batch[position]] = outcome;
          options.onProgress?.(++done, jobs.length);
        },
      );
      queue.unshift(...batch.filter((index) => !outcomes[index]));
    }
  };
  // Every worker is awaited, so that none outlives an error in another.
  const failure = (await Promise.allSettled(Array.from({ length: workers }, work))).find(
    (end) => end.status === 'rejected',
  );
  if (failure) throw failure.reason;
  return outcomes;
}
