// npm run matrix -- [--suite TEST262] [--write]: the tables in docs/engines.md.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { write } from './build/files.js';
import { ENGINES, withEngines } from './engine-paths.js';
import { publish, table } from './markdown.js';

const { suite } = parseArgs({ options: { suite: { type: 'string' }, write: { type: 'boolean' } } }).values;

const PEERS = {
  'core-js': "import 'core-js/es/iterator';",
  'es-iterator-helpers': "import 'es-iterator-helpers/auto';",
  'iterator-helpers-polyfill': "import { installIntoGlobal } from 'iterator-helpers-polyfill'; installIntoGlobal();",
};

interface Totals {
  name: string;
  version: string;
  passed: number;
  failed: number;
}

function test(args: string[]): Totals {
  console.error(args.join(' '));
  const { status, stdout } = spawnSync(process.execPath, ['dist/cli/main.js', 'test', '--reporter=json', ...args], {
    env: withEngines(),
    encoding: 'utf8',
    maxBuffer: 1e8,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  if (status === 2) process.exit(2);
  return JSON.parse(stdout).engines[0];
}

/** `label` is given the engine's name and version. */
function row(label: (engine: string) => string, args: string[]): string[] {
  const suites = suite ? [[], ['--suite', suite]] : [[]];
  const reports = suites.flatMap((which) => [[], ['--polyfill']].map((patch) => test([...args, ...which, ...patch])));
  const { name, version } = reports[0];
  return [
    label(version === 'unknown' ? name : `${name} ${version}`),
    ...reports.map(({ passed, failed }) => `${passed}/${passed + failed}`),
  ];
}

function peerRows([name, source]: [string, string]): string[][] {
  const prelude = `build/peers/${name}.mjs`;
  write(prelude, source);
  const { version } = JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8'));
  return ['node20', 'node24'].map((engine) =>
    row((label) => `${name} ${version} on ${label}`, ['--engine', engine, '--prelude', prelude]),
  );
}

const head = (first: string): string[] => [first, 'This suite', 'patched', ...(suite ? ['test262', 'patched'] : [])];
const peers = table([head('Polyfill'), ...Object.entries(PEERS).flatMap(peerRows)]);
const engines = table([head('Engine'), ...ENGINES.map((engine) => row(String, ['--engine', engine]))]);
await publish('docs/engines.md', `${engines}\n\n${peers}`);
