// How the polyfill's time grows with the input, and how much stack it takes.
import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { enginePath } from '../engine-paths.js';
import { longestChain } from './chain.js';

/** How many times as long a chain takes over ten times the input. */
function measureScaling(engine: string): number {
  const outfile = 'build/bench/scaling.js';
  buildSync({ entryPoints: ['scripts/bench/guest/scaling.ts'], bundle: true, outfile });
  return Number(execFileSync(enginePath(engine), ['-r', resolve('dist/cjs/auto.js'), outfile], { timeout: 600_000 }));
}

const count = (number: number): string => number.toLocaleString('en-US');

function describeChains(node: string): string {
  const longest = (load: string, call: string): string => count(longestChain(node, load, call));
  const [map, filter] = ['map', 'filter'].map((name) => longest("require('iterator-exact/auto')", `${name}(Number)`));
  return `On Node 26, the stack holds a chain of ${map} calls of \`map\`, or ${filter} of \`filter\`. With the engine's own helpers it holds ${longest('', 'map(Number)')}.`;
}

export function describeCosts(nodes: string[]): string[] {
  const growth = measureScaling(nodes[0]).toFixed(1);
  return [
    `A pipeline takes ${growth} times as long over 20 million items as over 2 million.`,
    ...nodes.filter((node) => node === 'node26').map(describeChains),
  ];
}
