import type { Engine } from '../engines/engine.js';
import { CannotRun, complain } from '../../../toolchain/errors.js';

/** One engine that cannot run does not cost the others their report: it is named, and left out. */
export async function onEachEngine<Report>(
  engines: Engine[],
  run: (engine: Engine) => Promise<Report>,
): Promise<Report[]> {
  const reports: Report[] = [];
  for (const engine of engines) {
    try {
      reports.push(await run(engine));
    } catch (error) {
      if (!(error instanceof CannotRun)) throw error;
      complain(error);
    }
  }
  return reports;
}
