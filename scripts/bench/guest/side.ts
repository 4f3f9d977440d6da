// Runs in a contender's own realm, after the contender has loaded.
import { pipelines, SIZE, type Way } from './pipelines.js';

export interface Timed {
  checksum(): number;
  nanosecondsPerItem(milliseconds: number): number;
}

/** Waits for the clock to leave `from`, and says how often it looked. */
function pollsUntilTick(from = Date.now()): number {
  let polls = 1;
  while (Date.now() === from) polls++;
  return polls;
}

/**
 * `Date` is the one clock that every realm has, and it is coarse. So a sample starts on a tick, and
 * the unused part of its last millisecond is measured in polls.
 */
function time(run: () => number, items: number, milliseconds: number): number {
  pollsUntilTick();
  const start = Date.now();
  let runs = 0;
  let end;
  do {
    run();
    runs++;
    end = Date.now();
  } while (end - start < milliseconds);
  const unused = Math.min(1, pollsUntilTick(end) / pollsUntilTick());
  return ((end + 1 - unused - start) * 1e6) / (runs * items);
}

/** One entry for each pipeline; null where this realm lacks a method. */
export const timedPipelines = (way: Way): (Timed | null)[] =>
  pipelines.map(({ needs, items = SIZE, [way]: run }) =>
    way === 'helpers' && needs && !needs()
      ? null
      : { checksum: run, nanosecondsPerItem: (milliseconds) => time(run, items, milliseconds) },
  );
