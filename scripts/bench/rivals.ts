// The README's table, which sets this package beside the other polyfills on Node 20.
import { execSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { write } from '../build/files.js';
import { withEngines } from '../engine-paths.js';
import { table } from '../markdown.js';
import { AUTO, ours, rivals } from './contenders.js';
import { bundleSize } from './size.js';
import { meanRatio, type Measurement } from './speed.js';

const OFFERS: Record<keyof typeof rivals, string> = {
  'core-js': 'The whole standard library, proposals such as `Iterator.range`, and ES5 engines',
  'es-iterator-helpers': 'The es-shims interface, and engines as old as ES3',
  'iterator-helpers-polyfill': 'A global `AsyncIterator`, `Iterator.range`, and dozens of methods beyond the standard',
};

interface Manifest {
  version: string;
  dependencies?: Record<string, string>;
}

export interface Facts {
  version: string;
  upstream: string;
  suite: string;
  bytes: number;
  packages: number;
}

/** As "passed of run". */
function passed(load: string, ...args: string[]): string {
  const prelude = 'build/bench/rival.mjs';
  write(prelude, load);
  const command = ['dist/cli/main.js', 'test', '--engine=node20', '--prelude', prelude, '--reporter=json', ...args];
  const { stdout, stderr } = spawnSync(process.execPath, command, {
    env: withEngines(),
    maxBuffer: 1e8,
    timeout: 1_800_000,
  });
  if (!stdout.length) throw new Error(String(stderr));
  const [{ passed, failed }] = JSON.parse(String(stdout)).engines;
  return `${passed.toLocaleString('en-US')} of ${(passed + failed).toLocaleString('en-US')}`;
}

/** The package itself, and what npm would install for its dependencies. */
function countPackages(name: string, { dependencies }: Manifest): number {
  const cwd = `build/bench/installs/${name}`;
  write(`${cwd}/package.json`, JSON.stringify({ dependencies }));
  execSync('npm install --package-lock-only --ignore-scripts --no-audit', { cwd, timeout: 300_000 });
  const paths = Object.keys(JSON.parse(readFileSync(`${cwd}/package-lock.json`, 'utf8')).packages);
  return 1 + paths.filter((path) => path.startsWith('node_modules/')).length;
}

/** Everything but speed, by the name of each contender. `test262` is the path of a checkout. */
export const gatherFacts = (test262: string): Record<string, Facts> =>
  Object.fromEntries(
    Object.entries({ [AUTO]: ours, ...rivals }).map(([name, { load }]) => {
      console.error(`Testing ${name}`);
      const path = name === AUTO ? 'package.json' : `node_modules/${name}/package.json`;
      const manifest = JSON.parse(readFileSync(path, 'utf8')) as Manifest;
      const facts: Facts = {
        version: manifest.version,
        upstream: passed(load, '--suite', test262),
        suite: passed(load),
        bytes: bundleSize(load),
        packages: countPackages(name, manifest),
      };
      return [name, facts];
    }),
  );

/** Ratios move with the machine, so they are rounded: to a half below 3, and to a five above 10. */
function roughly(ratio: number): string {
  const unit = ratio < 3 ? 0.5 : ratio < 10 ? 1 : 5;
  return `about ${Math.round(ratio / unit) * unit}×`;
}

export function compareRivals(facts: Record<string, Facts>, { times }: Measurement): string {
  const row = (label: string, cell: (own: Facts, name: string) => string): string[] => [
    label,
    ...Object.entries(facts).map(([name, own]) => cell(own, name)),
  ];
  return table([
    row('On Node 20', ({ version }, name) => (name === AUTO ? 'iterator-exact' : `${name} ${version}`)),
    row("test262's Iterator tests passed", ({ upstream }) => upstream),
    row("Our suite's cases passed", ({ suite }) => suite),
    row('Size, minified and gzipped', ({ bytes }) => `${(bytes / 1000).toFixed(1)} KB`),
    row('Packages installed', ({ packages }) => String(packages)),
    row('Time that a pipeline takes', (_, name) =>
      name === AUTO ? '1×' : roughly(meanRatio(times[name], times[AUTO])),
    ),
    row('What it has that we lack', (_, name) => OFFERS[name as keyof typeof rivals] ?? ''),
  ]);
}
