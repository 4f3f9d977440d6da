// npm run matrix -- [--suite TEST262] [--reports FOLDER] [--write] [ENGINE...]: the table in docs/engines.md.
import { readFileSync } from 'node:fs';
import { ENGINES, SHELLS } from './engine-paths.js';
import { namedEngines, options, reportOf, titleOf } from './engines/reports.js';
import { publish, table } from './markdown.js';

const PAGE = 'docs/engines.md';

function row(engine: string): string[] {
  const suites = options.suite ? [false, true] : [false];
  const reports = suites.flatMap((test262) => [false, true].map((patched) => reportOf(engine, { test262, patched })));
  const cells = reports.map((report) => (report ? `${report.passed}/${report.passed + report.failed}` : ''));
  return [titleOf(engine, reports[0]!), ...cells];
}

/** Each new row takes the place of the one for the same engine and major version. */
function withOtherRows(made: string[][]): string[][] {
  const lines = readFileSync(PAGE, 'utf8').match(/^\|.*/gm)!.slice(2);
  const old = lines.map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
  return [...new Map([...old, ...made].map((cells) => [cells[0].split('.')[0], cells])).values()];
}

const head = ['Engine', 'This suite', 'patched', ...(options.suite ? ['test262', 'patched'] : [])];
const rows = namedEngines.length
  ? withOtherRows(namedEngines.map(row))
  : [...ENGINES, 'xs', ...Object.keys(SHELLS)].map(row);
await publish(PAGE, table([head, ...rows]), 'scripts/matrix.ts');
