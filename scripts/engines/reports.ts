// The runs from which docs/engines.md is made.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { SHELLS, withEngines } from '../engine-paths.js';

export const { values: options, positionals: namedEngines } = parseArgs({
  options: { suite: { type: 'string' }, reports: { type: 'string' }, write: { type: 'boolean' } },
  allowPositionals: true,
});

export interface Result {
  file: string;
  status: 'pass' | 'fail' | 'skip';
  message: string;
  cause?: string;
}

export interface Report {
  name: string;
  version: string;
  passed: number;
  failed: number;
  results: Result[];
}

const TIMEOUT = 2 * 60 * 60 * 1000;

/** These take so long to start that they run only a share of the cases. */
const SHARDS: Record<string, string> = { rhino: '1/20', workerd: '1/10' };

const isShell = (engine: string): engine is keyof typeof SHELLS => engine in SHELLS;

function run(args: string[]): string {
  console.error(args.join(' '));
  const command = ['dist/cli/main.js', 'test', '--json', '--timeout=60', ...args];
  const settings = { env: withEngines(), encoding: 'utf8', maxBuffer: 1e8, timeout: TIMEOUT } as const;
  const { stdout, stderr } = spawnSync(process.execPath, command, settings);
  if (stdout || stderr.includes('cannot parse the polyfill')) return stdout;
  throw new Error(stderr);
}

/** A report that is already in the folder after --reports is not made again. */
function keptAs(name: string, make: () => string): string {
  if (!options.reports) return make();
  const path = join(options.reports, `${name}.json`);
  mkdirSync(options.reports, { recursive: true });
  if (!existsSync(path)) writeFileSync(path, make());
  return readFileSync(path, 'utf8');
}

/** Gives nothing if the engine cannot parse the polyfill. */
export function reportOf(engine: string, { test262 = false, patched = false } = {}): Report | undefined {
  const args = [
    ...['--engine', ...(isShell(engine) ? SHELLS[engine] : [engine])],
    ...(SHARDS[engine] ? ['--shard', SHARDS[engine]] : []),
    ...(test262 ? ['--suite', options.suite!] : []),
    ...(patched ? ['--polyfill'] : []),
  ];
  const text = keptAs([engine, test262 && 'test262', patched && 'patched'].filter(Boolean).join('-'), () => run(args));
  return text ? JSON.parse(text).engines[0] : undefined;
}

const debianVersion = (name: string): string =>
  execFileSync('dpkg-query', ['-W', '-f', '${source:Upstream-Version}', name], { encoding: 'utf8', timeout: 10_000 });

export function titleOf(engine: string, { name, version }: Report): string {
  if (!isShell(engine)) return version === 'unknown' ? name : `${name} ${version}`;
  const title = `${engine} ${version === 'unknown' ? debianVersion(engine) : version}`;
  return SHARDS[engine] ? `${title}, shard ${SHARDS[engine]}` : title;
}
