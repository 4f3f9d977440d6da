import { titleOf, type Engine } from '../engines/engine.js';
import { syntaxErrorIn } from '../engines/plain/run-job.js';
import { runJobs } from '../engines/run-jobs.js';
import { inOrder, type Preludes } from '../preludes/load.js';
import { listMissing, watching } from '../preludes/natives.js';
import { plainJob } from '../protocol/jobs.js';
import { lackedNeeds, needJobs } from '../protocol/needs.js';
import { placeInPrelude } from '../protocol/places.js';
import type { Prelude } from '../protocol/types.js';
import { CannotRun, warn } from '../../../toolchain/errors.js';
import { runFirstJobs } from './choose-way.js';
import type { Subject } from './result.js';

/** How the user wants engines to be run. */
export interface Manner {
  /** Seconds for each job. */
  timeout: number;
  plain: boolean;
}

export interface Inspection {
  /** It knows whether it is to be run the plain way. */
  engine: Engine;
  subject: Subject;
  /** Of the needs that were asked about, those that the engine or its host lacks. */
  lacked: string[];
  /** Of the features, those that are not defined once the preludes have run. */
  missing: string[];
  /** Of the features, those that the user's preludes left as the engine has them. */
  kept: string[];
}

/** A plain script holds all the preludes, so any of them may have kept it from starting. */
async function explainSilence(engine: Engine, preludes: Prelude[], timeout: number): Promise<void> {
  for (const prelude of preludes) {
    const [outcome] = await runJobs(engine, [plainJob('', false)], { preludes: [prelude], harness: {}, timeout });
    if (outcome.kind !== 'silent') continue;
    throw new CannotRun(`${titleOf(engine)} cannot parse ${prelude.name}: ${syntaxErrorIn(outcome.printed)}`);
  }
}

/** Learns how to run the engine and what it lacks, and makes sure that the preludes run. */
export async function inspect(
  given: Engine,
  preludes: Preludes,
  { features, needs, timeout, plain }: Manner & { features: string[]; needs: string[] },
): Promise<Inspection> {
  const watched = [...watching(preludes, features), ...preludes.polyfill];
  const jobs = [plainJob('', true), plainJob(listMissing(features), false, 1e6), ...needJobs(needs)];
  const { engine, outcomes } = await runFirstJobs(given, jobs, { preludes: watched, harness: {}, timeout, plain });
  const [bare, loaded, ...probed] = outcomes;
  if (bare.kind !== 'finished') throw new CannotRun(`${titleOf(engine)} cannot run a script: ${bare.text}`);
  if (loaded.kind === 'prelude-threw') {
    const place = placeInPrelude(watched, loaded);
    const where = place ? `, at ${place.file}:${place.line}: ${place.text}` : '';
    throw new CannotRun(`on ${titleOf(engine)}, ${loaded.text}${where}`);
  }
  if (loaded.kind === 'silent') await explainSilence(engine, inOrder(preludes), timeout);
  if (loaded.kind === 'stopped' || loaded.kind === 'silent') {
    const names = inOrder(preludes).map(({ name }) => name);
    throw new CannotRun(`on ${titleOf(engine)}, ${names.join(' or ')} did not finish: ${loaded.text}`);
  }
  const lines = loaded.printed.split('\n');
  const printedAs = (word: string): string[] => features.filter((name) => lines.includes(`${word}:${name}`));
  const { name, version, label, flags } = engine;
  const files = [...preludes.user, ...preludes.polyfill].map(({ file }) => file);
  return {
    engine,
    subject: {
      name,
      version,
      label,
      flags,
      preludes: files,
      withoutNatives: preludes.strip.length > 0,
      plain: engine.plain,
    },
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
