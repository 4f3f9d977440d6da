// npm run bench -- [ENGINE...] [--write]. docs/performance.md gives the method.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { chart } from './bench/chart.mjs';
import { lineUps, OURS } from './bench/contenders.mjs';
import { BUNDLES, bundleSize } from './bench/size.mjs';
import { enginePath, measureLoad, measureScaling, measureSpeed, ratio } from './bench/speed.mjs';
import { write } from './build/files.js';
import { publish, table } from './markdown.mjs';

const ROUNDS = 7;

const asked = process.argv.slice(2).filter((argument) => argument !== '--write');
const unknown = asked.find((engine) => !Object.hasOwn(lineUps, engine));
if (unknown) throw new Error(`There is no line-up for ${unknown}. The engines are: ${Object.keys(lineUps).join(', ')}`);
const hasEngines = existsSync('.engines/bin');
if (!hasEngines) console.error('Measuring Node 20 alone. For the other engines, first run: npm run engines');
const engines = asked.length ? asked : hasEngines ? Object.keys(lineUps) : ['node20'];

function titleOf(engine) {
  const version = /(?:^v?|release version: )(\d+\.\d+\.\d+)/m.exec(execFileSync(enginePath(engine), ['--version']))[1];
  return `${engine[0].toUpperCase()}${engine.slice(1).replace(/\d+/, '')} ${version}`;
}

const runs = engines.map((engine) => {
  console.error(`Measuring ${engine}`);
  const times = measureSpeed(engine, ROUNDS);
  return {
    title: titleOf(engine),
    times,
    ratios: Object.entries(times).map(([name, own]) => [name, ratio(times[OURS], own)]),
  };
});

const speedTable = ({ times, ratios }) =>
  table([
    ['ns per item', ...Object.keys(times)],
    ...Object.keys(times[OURS]).map((pipeline) => [
      pipeline,
      ...Object.values(times).map((own) => own[pipeline]?.toFixed(1) ?? ''),
    ]),
    ['**Time relative to ours**', ...ratios.map(([, value]) => `**${value.toFixed(2)}**`)],
  ]);

const [ourLoad, theirLoad] = measureLoad(engines[0], ['iterator-exact/auto', 'core-js/es/iterator'], 41);
const corePure = "import map from 'core-js-pure/es/iterator/map'; console.log(map);";
const costs = table([
  ['', OURS, 'core-js', 'Ratio'],
  ...[
    [`Load everything on ${runs[0].title}, ms`, ourLoad, theirLoad, 1],
    ['Bundle of everything, bytes', bundleSize(BUNDLES.auto), bundleSize("import 'core-js/es/iterator';"), 0],
    ['Bundle of pure `map`, bytes', bundleSize(BUNDLES.map), bundleSize(corePure), 0],
  ].map(([label, ours, theirs, digits]) => [
    label,
    ours.toFixed(digits),
    theirs.toFixed(digits),
    (theirs / ours).toFixed(1),
  ]),
]);

if (process.argv.includes('--write'))
  write(
    'docs/speed.svg',
    chart(
      runs.map(({ title, ratios }) => [title, ratios]),
      OURS,
    ),
  );
await publish(
  'docs/performance.md',
  [
    `Measured on ${cpus().length} cores of ${cpus()[0].model.trim()}, ${process.platform} ${process.arch}.`,
    '### Load time, size and scaling',
    costs,
    `A chain takes ${measureScaling(engines[0]).toFixed(1)} times as long over 20 million items as over 2 million.`,
    ...runs.flatMap((run) => [`### ${run.title}`, speedTable(run)]),
  ].join('\n\n'),
);
