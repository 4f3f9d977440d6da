// npm run bench -- [ENGINE...] [async] [size] [load] [--test262 PATH] [--write]. docs/performance.md gives the method.
import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { lineUps } from './bench/contenders.js';
import { publishFigures } from './bench/figures.js';
import { publishLoadTimes } from './bench/load.js';
import { gatherFacts } from './bench/rivals.js';
import { publishSizes } from './bench/size-table.js';
import { measureSpeed } from './bench/speed.js';
import { enginesFolder } from './engine-paths.js';

const LAUNCHES = 5;
const ENGINES = Object.keys(lineUps);
const OTHERS = ['size', 'load', 'async'];
const PARTS = [...ENGINES, ...OTHERS];

const { values, positionals } = parseArgs({
  options: { write: { type: 'boolean' }, test262: { type: 'string' } },
  allowPositionals: true,
});
const unknown = positionals.find((part) => !PARTS.includes(part));
if (unknown) throw new Error(`There is no benchmark for ${unknown}. There are: ${PARTS.join(', ')}`);
const hasEngines = existsSync(enginesFolder);
if (!hasEngines) console.error('Measuring Node 20 alone. For the other engines, first run: npm run engines');
const parts = positionals.length ? positionals : hasEngines ? PARTS : ['node20', ...OTHERS];
const engines = parts.filter((part) => ENGINES.includes(part));
if (values.write && engines.length && engines.length < ENGINES.length) throw new Error('--write needs every engine');
if (values.test262 && !engines.includes('node20')) throw new Error('--test262 needs node20');

if (engines.length) {
  const runs = engines.map((engine) => {
    console.error(`Measuring ${engine}`);
    return measureSpeed(engine, lineUps[engine], LAUNCHES);
  });
  await publishFigures(runs, values.test262 ? gatherFacts(values.test262) : undefined);
}
if (parts.includes('size')) await publishSizes();
if (parts.includes('load')) await publishLoadTimes(hasEngines ? ['node26', 'node20'] : ['node20']);
if (parts.includes('async')) await import('./bench/async/main.js');
