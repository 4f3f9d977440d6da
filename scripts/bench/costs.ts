// What the polyfill costs apart from its speed: load time, bytes, and growth with the input.
import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { write } from '../build/files.js';
import { enginePath } from '../engine-paths.js';
import { table } from '../markdown.js';
import { BUNDLES, bundleSize } from './size.js';

const LOADS = 41;

/** The fewest milliseconds that a new process takes over each statement. */
function measureLoad(engine: string, statements: string[]): number[] {
  const files = statements.map((statement, index) => {
    const file = `build/bench/load-${index}.js`;
    write(
      file,
      `const start = performance.now();\n${statement}\nconst end = performance.now();\nconsole.log(String(end - start));\n`,
    );
    return file;
  });
  const samples = Array.from({ length: LOADS }, () =>
    files.map((file) => Number(execFileSync(enginePath(engine), [file]))),
  );
  return files.map((_, index) => Math.min(...samples.map((round) => round[index])));
}

/** How many times as long a chain takes over ten times the input. */
function measureScaling(engine: string): number {
  const outfile = 'build/bench/scaling.js';
  buildSync({ entryPoints: ['scripts/bench/guest/scaling.ts'], bundle: true, outfile });
  return Number(execFileSync(enginePath(engine), ['-r', resolve('dist/cjs/auto.js'), outfile]));
}

const row = (label: string, [ours, theirs]: number[], digits: number): string[] => [
  label,
  ours.toFixed(digits),
  theirs.toFixed(digits),
  (theirs / ours).toFixed(1),
];

export function describeCosts(nodes: string[]): string[] {
  const requires = ["require('iterator-exact/auto');", "require('core-js/es/iterator');"];
  const corePure = "import map from 'core-js-pure/es/iterator/map'; console.log(map);";
  const rows = [
    ['', 'iterator-exact', 'core-js', 'Ratio'],
    ...nodes.map((node) => row(`Load everything on Node ${node.slice(4)}, ms`, measureLoad(node, requires), 1)),
    row('Bundle of everything, bytes', [bundleSize(BUNDLES.auto), bundleSize("import 'core-js/es/iterator';")], 0),
    row('Bundle of pure `map`, bytes', [bundleSize(BUNDLES.map), bundleSize(corePure)], 0),
  ];
  const growth = measureScaling(nodes[0]).toFixed(1);
  return [table(rows), `A chain takes ${growth} times as long over 20 million items as over 2 million.`];
}
