// npm run bench:plugins -- [--write]. What the plugin adds to the time of a build, in a new process each time.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { publish, table } from '../../markdown.js';
import { BUILDS, writeApplication } from './application.js';

const ROUNDS: Record<keyof typeof BUILDS, number> = { Vite: 21, webpack: 11 };

const cwd = mkdtempSync(join(tmpdir(), 'iterator-exact-bench-'));

const hasPolyfill = (): boolean =>
  readdirSync(join(cwd, 'dist'), { recursive: true, encoding: 'utf8' }).some(
    (file) => file.endsWith('.js') && readFileSync(join(cwd, 'dist', file), 'utf8').includes('iterator-exact'),
  );

function secondsFor(tool: string, withPlugin: boolean): number {
  rmSync(join(cwd, 'dist'), { recursive: true, force: true });
  const start = performance.now();
  execFileSync(process.execPath, [`${tool}.mjs`, ...(withPlugin ? ['plugin'] : [])], { cwd, timeout: 300_000 });
  const seconds = (performance.now() - start) / 1000;
  if (hasPolyfill() !== withPlugin) throw new Error(`${tool} built the wrong thing`);
  return seconds;
}

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

function rowFor(tool: string, rounds: number): string[] {
  const pairs = Array.from({ length: rounds }, (_, round) => {
    // Each goes first in turn.
    const pluginFirst = round % 2 === 1;
    const [first, second] = [secondsFor(tool, pluginFirst), secondsFor(tool, !pluginFirst)];
    return pluginFirst ? { bare: second, plugin: first } : { bare: first, plugin: second };
  });
  const ratio = median(pairs.map(({ bare, plugin }) => plugin / bare));
  return [tool, median(pairs.map(({ bare }) => bare)).toFixed(1), `${ratio.toFixed(2)}×`];
}

try {
  writeApplication(cwd);
  const rows = Object.entries(ROUNDS).map(([tool, rounds]) => rowFor(tool, rounds));
  await publish('docs/setup.md', table([['Bundler', 'Seconds without the plugin', 'Time with it'], ...rows]));
} finally {
  rmSync(cwd, { recursive: true, force: true });
}
