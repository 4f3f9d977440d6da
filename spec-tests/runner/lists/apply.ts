// What an expected-failure list says of a run.

import { titleOf, type Identity } from '../engines/engine.js';
import type { EngineRun } from '../results/result.js';
import { CannotRun, warn } from '../../../toolchain/errors.js';
import { covers, faultOf, sectionOf } from './headings.js';
import type { Line } from './read.js';

export const listedFor = (lines: Line[], engine: Identity): Set<string> =>
  new Set(lines.flatMap(({ section, files }) => (covers(section, engine) ? files : [])));

export function markListed(lines: Line[], runs: EngineRun[]): void {
  for (const run of runs) {
    const listed = listedFor(lines, run);
    for (const result of run.results) result.listed = listed.has(result.testCase.file);
  }
}

/** Warns of lines that can have no effect, and refuses engines that the list cannot tell apart. */
export function checkList(lines: Line[], engines: Identity[], updating: boolean): void {
  for (const engine of engines) {
    const section = sectionOf(engine);
    const isTwin = (other: Identity): boolean =>
      other !== engine && (sectionOf(other) === section || (updating && !!other.label && covers(section, other)));
    if (engines.some(isTwin)) {
      throw new CannotRun(
        `two engines are both ${titleOf(engine)}, so one list cannot tell them apart; give each a --label of its own`,
      );
    }
  }
  for (const section of new Set(lines.map((line) => line.section))) {
    const fault = !engines.some((engine) => covers(section, engine)) && faultOf(section, engines);
    if (fault) warn(`the heading [${section}] of the expected-failure list matches no engine: ${fault}`);
  }
  for (const { entry, files } of lines) {
    if (entry && !files.length) warn(`the suite has no case ${entry}, which is listed as an expected failure`);
  }
}
