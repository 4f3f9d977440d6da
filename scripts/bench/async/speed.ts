import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { buildSync } from 'esbuild';
import { pipelines } from './pipelines.js';
import type { Run, Side } from './side.js';

/** Ours is first. */
export const sides: Side[] = [
  { name: 'iterator-exact', module: 'iterator-exact/async', member: 'AsyncIterator' },
  // The global form, which keeps the engine's own `Promise`.
  { name: 'core-js', module: 'core-js/actual/async-iterator' },
  { name: 'async generators' },
  { name: '`Readable`', module: 'node:stream', member: 'Readable' },
];

export const ROUNDS = 20;

/** The threads run without tsx, which would rewrite our build to name each closure as it is made. */
function startThreads(): Worker[] {
  const entryPoints = [fileURLToPath(new URL('side.ts', import.meta.url))];
  const [{ text }] = buildSync({ entryPoints, bundle: true, platform: 'node', write: false }).outputFiles;
  return sides.map((workerData) => new Worker(text, { eval: true, execArgv: [], workerData }));
}

/** For each pipeline, each side's fastest run in milliseconds. They take turns, so that a busy spell hits all alike. */
export async function measure(): Promise<number[][]> {
  const threads = startThreads();
  const fastest = pipelines.map(() => sides.map(() => Infinity));
  try {
    for (let round = 0; round < ROUNDS; round++) {
      for (const [row, { name }] of pipelines.entries()) {
        const results = new Set<number>();
        for (const [column, thread] of threads.entries()) {
          thread.postMessage(row);
          const [{ milliseconds, result }] = (await once(thread, 'message')) as [Run];
          fastest[row][column] = Math.min(fastest[row][column], milliseconds);
          results.add(result);
        }
        if (results.size > 1) throw new Error(`the sides disagree on ${name}: ${[...results].join(', ')}`);
      }
    }
  } finally {
    await Promise.all(threads.map((thread) => thread.terminate()));
  }
  return fastest;
}
