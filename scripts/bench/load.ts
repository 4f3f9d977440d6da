// How long a new process takes to load the polyfill, on a Node with helpers and on one without.
import { execFileSync } from 'node:child_process';
import { write } from '../build/files.js';
import { enginePath } from '../engine-paths.js';
import { publish, table } from '../markdown.js';

const LOADS = 41;

const ENTRIES = ['iterator-exact/missing', 'iterator-exact/auto', 'core-js/es/iterator'];

/** Node's search for the file is left out. So is the set-up of its loader, which takes longer than any entry. */
const scriptTiming = (entry: string): string => `require('./empty.js');
const file = require.resolve('${entry}');
const start = performance.now();
require(file);
const end = performance.now();
console.log(String(end - start));
`;

/** The fewest milliseconds that each entry takes. */
function measureLoad(node: string): number[] {
  write('build/bench/empty.js', '');
  const files = ENTRIES.map((entry, index) => {
    const file = `build/bench/load-${index}.js`;
    write(file, scriptTiming(entry));
    return file;
  });
  const samples = Array.from({ length: LOADS }, () =>
    files.map((file) => Number(execFileSync(enginePath(node), [file], { timeout: 60_000 }))),
  );
  return files.map((_, index) => Math.min(...samples.map((round) => round[index])));
}

export async function publishLoadTimes(nodes: string[]): Promise<void> {
  const rows = nodes.map((node) => {
    const times = measureLoad(node);
    return [`Node ${node.slice(4)}`, ...times.map((time) => time.toFixed(1)), (times[0] / times[1]).toFixed(2)];
  });
  const head = ['Milliseconds to load', '`missing`', '`auto`', 'core-js', '`missing` over `auto`'];
  await publish('docs/performance.md', table([head, ...rows]), 'scripts/bench/load.ts');
}
