// Times the pipelines on an engine. The command starts the engine and gives it realms: the
// benchmark is a suite of one case, which throws its figures.
import { execFileSync, spawnSync } from 'node:child_process';
import { transformSync } from '@babel/core';
import { buildSync } from 'esbuild';
import { write } from '../build/files.js';
import { enginePath, withEngines } from '../engine-paths.js';
import { ALONE, type Contender } from './contenders.js';
import { pipelines } from './guest/pipelines.js';
import type { Turns } from './guest/turns.js';

/** Nanoseconds per item, by pipeline. */
export type Times = Record<string, number>;

export interface Measurement {
  /** As `--engine` names it. */
  engine: string;
  /** The engine's name and version, for a reader. */
  label: string;
  times: Record<string, Times>;
}

const TIME_LIMIT = 900_000;

const SUITE = 'build/bench/suite';

/** A user's bundle of `contents`. For Hermes, it is resolved and compiled as for React Native. */
function bundle(engine: string, contents: string, resolveDir = '.'): string {
  const isHermes = engine === 'hermes';
  const [{ text }] = buildSync({
    stdin: { contents, resolveDir },
    bundle: true,
    write: false,
    banner: { js: 'var global = globalThis;' },
    conditions: isHermes ? ['react-native'] : [],
  }).outputFiles;
  const plugins = ['@babel/plugin-transform-block-scoping'];
  return isHermes ? transformSync(text, { plugins, compact: true, sourceType: 'script' })!.code! : text;
}

const NAMES: Record<string, string | undefined> = { jsc: 'JavaScriptCore', spidermonkey: 'SpiderMonkey' };

/** As in "Node 26" and "Hermes 0.12". */
const labelOf = (name: string, version: string): string =>
  [NAMES[name] ?? name[0].toUpperCase() + name.slice(1), ...(/^(?:\d\.)?\d+/.exec(version) ?? [])].join(' ');

type Launch = Turns & { label: string };

const IMPORT_TURNS = "import { loadSide, takeTurns } from './scripts/bench/guest/turns.js';";

/** Hermes has one realm, and does not optimise what it is given through `eval`. So each side is a file. */
function launchHermes(script: string): Launch {
  const hermes = (...args: string[]): string =>
    execFileSync(enginePath('hermes'), args, { encoding: 'utf8', timeout: TIME_LIMIT });
  write(
    'build/bench/hermes.js',
    script + bundle('hermes', `${IMPORT_TURNS} print(JSON.stringify(takeTurns([TIMED])));`),
  );
  const label = labelOf('hermes', /release version: (\S+)/.exec(hermes('--version'))![1]);
  return { label, ...(JSON.parse(hermes('-w', '-O', 'build/bench/hermes.js')) as Turns) };
}

function launch(engine: string, scripts: string[]): Launch {
  const turns = `${IMPORT_TURNS} throw JSON.stringify(takeTurns(SCRIPTS.map(loadSide)));`;
  write(`${SUITE}/test/turns.js`, `/*---\nflags: [noStrict]\n---*/\n${bundle(engine, turns)}`);
  // In a harness file, since the command reads a case's own text for the features that it needs.
  write(`${SUITE}/harness/assert.js`, `var SCRIPTS = ${JSON.stringify(scripts)};`);
  write(`${SUITE}/harness/sta.js`, '');
  const args = ['dist/cli/main.js', 'test', '--suite', SUITE, '--engine', engine, '--timeout=600', '--reporter=json'];
  const { stdout, stderr } = spawnSync(process.execPath, args, {
    env: withEngines(),
    encoding: 'utf8',
    timeout: TIME_LIMIT,
  });
  if (!stdout) throw new Error(stderr);
  const [{ name, version, results }] = JSON.parse(stdout).engines;
  const figures = /\{"times".*\}/.exec(results[0].message);
  if (!figures) throw new Error(`${engine}: ${results[0].message}`);
  return { label: labelOf(name, version), ...(JSON.parse(figures[0]) as Turns) };
}

const rotate = <T>(list: T[], by: number): T[] => list.map((_, index) => list[(index + by) % list.length]);

/** Firefox runs the same code slower in the realm that comes first, so each round starts with another contender. */
function launchInTurn(engine: string, scripts: string[], round: number): Launch {
  const first = round % scripts.length;
  const { times, ...rest } = launch(engine, rotate(scripts, first));
  return { ...rest, times: rotate(times, scripts.length - first) };
}

export function measureSpeed(engine: string, contenders: Record<string, Contender>, launches: number): Measurement {
  const scripts = Object.values(contenders).map(({ load, way, folder }) => {
    const side = `import { timedPipelines } from './scripts/bench/guest/side.js'; globalThis.TIMED = timedPipelines('${way}');`;
    return `${bundle(engine, load, folder?.())}\n${bundle(engine, side)}`;
  });
  // A peer's garbage makes the engine grow its young heap, which slows every realm of the process.
  const groups = ALONE in contenders ? [scripts] : scripts.map((script) => [script]);
  const rounds = Array.from({ length: launches }, (_, round) =>
    groups.map((group) => (engine === 'hermes' ? launchHermes(group[0]) : launchInTurn(engine, group, round))),
  );

  pipelines.forEach(({ name }, index) => {
    const answers = new Set(rounds.flat().flatMap(({ checksums }) => checksums[index] || []));
    if (answers.size > 1) throw new Error(`On ${engine}, "${name}" gives ${[...answers].join(' and ')}`);
  });
  const samples = rounds.map((round) => round.flatMap(({ times }) => times));
  const timesOf = (side: number): Times =>
    Object.fromEntries(
      pipelines
        .map(({ name }, index) => [name, Math.min(...samples.map((sample) => sample[side][index]))] as const)
        .filter(([, time]) => time),
    );
  const times = Object.fromEntries(Object.keys(contenders).map((name, side) => [name, timesOf(side)]));
  return { engine, label: rounds[0][0].label, times };
}

/** For each pipeline that both can run, the time of `one` over that of `other`. */
export const ratios = (one: Times, other: Times): [pipeline: string, ratio: number][] =>
  Object.keys(one)
    .filter((pipeline) => pipeline in other)
    .map((pipeline) => [pipeline, one[pipeline] / other[pipeline]]);

/** The geometric mean of those. */
export function meanRatio(one: Times, other: Times): number {
  const logs = ratios(one, other).map(([, ratio]) => Math.log(ratio));
  return Math.exp(logs.reduce((a, b) => a + b) / logs.length);
}
