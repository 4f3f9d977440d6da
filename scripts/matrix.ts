// npm run matrix -- [--suite TEST262] [--write]: the tables in docs/engines.md.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { buildSync } from 'esbuild';
import { ENGINES } from '../tests/support/engines.mjs';
import { write } from './build/files.js';
import { publish, table } from './markdown.mjs';

const { suite } = parseArgs({ options: { suite: { type: 'string' }, write: { type: 'boolean' } } }).values;

const PEERS = {
  'core-js': "import 'core-js/es/iterator';",
  'es-iterator-helpers': "import 'es-iterator-helpers/auto';",
  'iterator-helpers-polyfill': "import { installIntoGlobal } from 'iterator-helpers-polyfill'; installIntoGlobal();",
};

function test(args) {
  console.error(args.join(' '));
  const env = { ...process.env, PATH: process.env.PATH + delimiter + resolve('.engines/bin') };
  const options = { env, maxBuffer: 1e8, stdio: ['ignore', 'pipe', 'inherit'] };
  const { status, stdout } = spawnSync(
    process.execPath,
    ['dist/cli/main.js', 'test', '--reporter=json', ...args],
    options,
  );
  if (status === 2) process.exit(2);
  return JSON.parse(stdout).engines[0];
}

/** `label` is given the engine's name and version. */
function row(label, args) {
  const suites = suite ? [[], ['--suite', suite]] : [[]];
  const reports = suites.flatMap((which) => [[], ['--polyfill']].map((patch) => test([...args, ...which, ...patch])));
  const { name, version } = reports[0];
  return [
    label(version === 'unknown' ? name : `${name} ${version}`),
    ...reports.map(({ passed, failed }) => `${passed}/${passed + failed}`),
  ];
}

function peerRows([name, source]) {
  const prelude = `build/peers/${name}.js`;
  const options = {
    stdin: { contents: source, resolveDir: '.' },
    bundle: true,
    write: false,
    banner: { js: 'var global = globalThis;' },
  };
  write(prelude, buildSync(options).outputFiles[0].text);
  const { version } = JSON.parse(readFileSync(`node_modules/${name}/package.json`));
  return ['node20', 'node24'].map((engine) =>
    row((label) => `${name} ${version} on ${label}`, ['--engine', engine, '--prelude', prelude]),
  );
}

const head = (first) => [first, 'This suite', 'patched', ...(suite ? ['test262', 'patched'] : [])];
const peers = table([head('Polyfill'), ...Object.entries(PEERS).flatMap(peerRows)]);
const engines = table([head('Engine'), ...ENGINES.map((engine) => row(String, ['--engine', engine]))]);
await publish('docs/engines.md', `${engines}\n\n${peers}`);
