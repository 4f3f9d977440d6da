import { titleOf } from '../engines/engine.js';
import type { Run, TitledRun } from '../views/run.js';

/** Numbers the later runs of one name. People could not tell them apart, and readers of JUnit would merge them. */
export function withTitles(runs: Run[]): TitledRun[] {
  const taken = new Set<string>();
  return runs.map((run) => {
    let title = titleOf(run);
    for (let number = 2; taken.has(title); number++) title = `${titleOf(run)} (${number})`;
    taken.add(title);
    return { ...run, title };
  });
}
