import { titleOf, type Engine } from '../engines/engine.js';
import { runJobs } from '../engines/run-jobs.js';
import { inOrder, type Preludes } from '../preludes/load.js';
import { listMissing, watching } from '../preludes/natives.js';
import { plainJob } from '../protocol/jobs.js';
import { lackedNeeds, needJobs } from '../protocol/needs.js';
import { placeInPrelude } from '../protocol/places.js';
import { CannotRun, warn } from '../../../toolchain/errors.js';
import type { Subject } from './result.js';

interface Inspection {
  subject: Subject;
  /** Of the needs that were asked about, those that the engine or its host lacks. */
  lacked: string[];
  /** Of the features, those that are not defined once the preludes have run. */
  missing: string[];
  /** Of the features, those that the user's preludes left as the engine has them. */
  kept: string[];
}

/** Learns what the engine lacks, and makes sure that the preludes run. */
export async function inspect(
  engine: Engine,
  preludes: Preludes,
  { features, needs, timeout }: { features: string[]; needs: string[]; timeout: number },
): Promise<Inspection> {
  const watched = [...watching(preludes, features), ...preludes.polyfill];
  const jobs = [plainJob('', true), plainJob(listMissing(features), false, 1e6), ...needJobs(needs)];
  const [bare, loaded, ...probed] = await runJobs(engine, jobs, { preludes: watched, harness: {}, timeout });
  if (bare.kind !== 'finished') throw new CannotRun(`${titleOf(engine)} cannot run a script: ${bare.text}`);
  if (loaded.kind === 'prelude-threw') {
    const place = placeInPrelude(watched, loaded);
    const where = place ? `, at ${place.file}:${place.line}: ${place.text}` : '';
    throw new CannotRun(`on ${titleOf(engine)}, ${loaded.text}${where}`);
  }
  if (loaded.kind === 'stopped') {
    const names = inOrder(preludes).map(({ name }) => name);
    throw new CannotRun(`on ${titleOf(engine)}, ${names.join(' or ')} did not finish: ${loaded.text}`);
  }
  const lines = loaded.printed.split('\n');
  const printedAs = (word: string): string[] => features.filter((name) => lines.includes(`${word}:${name}`));
  const { name, version, label, flags } = engine;
  const files = [...preludes.user, ...preludes.polyfill].map(({ file }) => file);
  return {
    subject: { name, version, label, flags, preludes: files, withoutNatives: preludes.strip.length > 0 },
    lacked: lackedNeeds(needs, probed),
    missing: printedAs('missing'),
    kept: printedAs('kept'),
  };
}

/** A polyfill that defers to natives would otherwise get the engine's marks. */
export function warnIfUnchanged({ subject, missing, kept }: Inspection, { user }: Preludes, judged: string[]): void {
  if (!judged.some((name) => kept.includes(name)) || judged.some((name) => ![...kept, ...missing].includes(name)))
    return;
  warn(
    `on ${titleOf(subject)}, ${user.map(({ name }) => name).join(' and ')} changed nothing that is tested, so ` +
      "this judges the engine's own helpers. Add --without-natives to judge the prelude",
  );
}
