// One side of the benchmark, in a thread of its own, so that it shares no compiled code with the others.
// It answers a pipeline's index with one timed run.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import { numbers, pipelines, type Chain, type Pipeline } from './pipelines.js';

export interface Side {
  name: string;
  /** Where the class with `from` is, and under which export. Without these, the pipelines written by hand run. */
  module?: string;
  member?: string;
}

export interface Run {
  milliseconds: number;
  result: number;
}

function runnerOf({ module, member }: Side): (pipeline: Pipeline) => Promise<number> {
  if (!module) return (pipeline) => pipeline.byHand(numbers());
  const exported = createRequire(resolve('package.json'))(module);
  const chainer: { from(source: AsyncIterable<number>): Chain } = member ? exported[member] : exported;
  return (pipeline) => pipeline.chained(chainer.from(numbers()));
}

const run = runnerOf(workerData);

parentPort!.on('message', async (index: number) => {
  const start = performance.now();
  const result = await run(pipelines[index]);
  parentPort!.postMessage({ milliseconds: performance.now() - start, result } satisfies Run);
});
