// npm run bench -- [ENGINE...] [async] [--write]. docs/performance.md gives the method.
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { lineUps } from './bench/contenders.js';
import { describeCosts } from './bench/costs.js';
import { describeGains, describePipelines } from './bench/report.js';
import { measureSpeed } from './bench/speed.js';
import { enginesFolder } from './engine-paths.js';
import { publish } from './markdown.js';

const LAUNCHES = 5;
const PARTS = [...Object.keys(lineUps), 'async'];

const { values, positionals } = parseArgs({ options: { write: { type: 'boolean' } }, allowPositionals: true });
const unknown = positionals.find((part) => !PARTS.includes(part));
if (unknown) throw new Error(`There is no benchmark for ${unknown}. There are: ${PARTS.join(', ')}`);
const hasEngines = existsSync(enginesFolder);
if (!hasEngines) console.error('Measuring Node 20 alone. For the other engines, first run: npm run engines');
const parts = positionals.length ? positionals : hasEngines ? PARTS : ['node20', 'async'];
const engines = parts.filter((part) => part !== 'async');
if (values.write && engines.length && engines.length < PARTS.length - 1) throw new Error('--write needs every engine');

if (engines.length) {
  const runs = engines.map((engine) => {
    console.error(`Measuring ${engine}`);
    return measureSpeed(engine, lineUps[engine], LAUNCHES);
  });
  const nodes = engines.filter((engine) => engine.startsWith('node'));
  const sections = [
    `Measured on ${cpus().length} cores of ${cpus()[0].model.trim()}, ${process.platform} ${process.arch}.`,
    ...describeGains(runs),
    ...(nodes.length ? ['### Load time, size and scaling', ...describeCosts(nodes)] : []),
    ...runs.flatMap(describePipelines),
  ];
  await publish('docs/performance.md', sections.join('\n\n'));
}
if (parts.includes('async')) await import('./bench/async/main.js');
