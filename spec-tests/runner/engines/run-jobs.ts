import { randomUUID } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { READY, type Job, type Message, type Outcome, type Setting } from '../protocol/types.js';
import { CannotRun } from '../system/errors.js';
import { labelOf, type Engine } from './engine.js';

/** Below this many jobs, a second launch costs more than it saves. */
const SMALLEST_BATCH = 50;

export interface RunOptions extends Setting {
  /** Seconds for each job. */
  timeout: number;
  onProgress?: ((done: number, total: number) => void) | undefined;
}

/**
 * Launches the engine once. If it crashes or goes quiet, the jobs that remain are left without an
 * outcome. Only a launch's first job gets the blame, since an earlier one may have left the trouble.
 */
async function runBatch(
  engine: Engine,
  jobs: Job[],
  { preludes, harness, timeout }: RunOptions,
  record: (index: number, outcome: Outcome) => void,
): Promise<void> {
  const marker = randomUUID();
  const waiting = new Set(jobs.keys());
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
    if (timedOut || !line.startsWith(marker) || !line.endsWith('"]')) return;
    const [index, kind, name, text] = JSON.parse(line.slice(marker.length)) as Message;
    if (index === READY) ready = true;
    else if (waiting.delete(index)) record(index, { kind, name, text });
    if (waiting.size) allow(timeout);
    else session.stop();
  });
  allow(timeout + engine.startSeconds);
  const ending = await session.ended;
  clearTimeout(timer);

  if (!ready) {
    const cause = timedOut ? `it was silent for ${timeout + engine.startSeconds} s` : ending;
    throw new CannotRun(`${labelOf(engine)} (${engine.path}) said nothing that shows it ran our script: ${cause}`);
  }
  if (waiting.has(0)) {
    const text = timedOut ? `timed out after ${timeout} s` : `the engine crashed or quit: ${ending}`;
    record(0, { kind: 'stopped', name: '', text });
  }
}

/** Gives an outcome for each job, in order, using every core. */
export async function runJobs(engine: Engine, jobs: Job[], options: RunOptions): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  const queue = [...jobs.keys()];
  const workers = availableParallelism();
  const size = Math.min(engine.batchSize, Math.max(SMALLEST_BATCH, Math.ceil(jobs.length / workers)));
  let done = 0;

  const work = async (): Promise<void> => {
    while (queue.length) {
      const batch = queue.splice(0, size);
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
