// How many helpers can be chained before the stack overflows.
import { spawnSync } from 'node:child_process';
import { enginePath } from '../engine-paths.js';

/** The longest chain of `call` that a new process can step, to the nearest hundred below. `load` runs first. */
export function longestChain(node: string, load: string, call: string): number {
  const fits = (length: number): boolean => {
    const code = `${load}; let it = [1].values(); for (let n = 0; n < ${length}; n++) it = it.${call}; it.next();`;
    const { status, stderr } = spawnSync(enginePath(node), ['-e', code], { encoding: 'utf8', timeout: 60_000 });
    if (status !== 0 && !stderr.includes('RangeError')) throw new Error(stderr);
    return status === 0;
  };
  let length = 0;
  for (let step = 25600; step >= 100; step /= 2) if (fits(length + step)) length += step;
  return length;
}
