// The plain way to run a job: one process, and one script that needs only `print` or `console.log`.

import { randomUUID } from 'node:crypto';
import { READY, type Job, type Outcome, type Setting } from '../../protocol/types.js';
import { buildScript } from '../../script/build.js';
import { caseFunction } from '../../script/case.js';
import type { Ending, Engine } from '../engine.js';
import { lastOutcome, messageIn } from '../messages.js';
import { Watchdog } from '../watchdog.js';
import { reportingFor, WATCH_HARNESS } from './reporting.js';
import { withNamedFrames } from './traces.js';

/** The engine's complaint about a script, from the name of the error on if it gives one. */
export const syntaxErrorIn = (words = ''): string => /SyntaxError.*/.exec(words)?.[0] ?? `SyntaxError: ${words}`;

/** For a script that printed nothing. If it is valid, either the engine lacks its syntax, or its output was lost. */
function silentOutcome(ending: Ending, isValid: boolean): Outcome {
  if (isValid) return { kind: 'silent', text: ending.text, printed: ending.words ?? '' };
  return { kind: 'did-not-parse', type: 'SyntaxError', text: syntaxErrorIn(ending.words), printed: '' };
}

export async function runPlainJob(
  engine: Engine,
  job: Job,
  { preludes, harness, timeout }: Setting & { timeout: number },
): Promise<Outcome> {
  const marker = randomUUID();
  const theCase = caseFunction(job, harness, { mustParse: false, afterHarness: WATCH_HARNESS });
  const script = buildScript(theCase, job.bare ? [] : preludes, reportingFor(job, theCase, marker));

  let opening: Outcome | undefined;
  let soFar: Outcome | undefined;
  let isFinal = false;
  const watchdog = new Watchdog(() => session.stop());

  const session = engine.startScript!(script.text, (line) => {
    // A host's console may put something of its own in front.
    const message = messageIn(line.slice(Math.max(line.indexOf(marker), 0)), marker);
    if (!message || isFinal || watchdog.timedOut) return;
    if (message.index === READY) {
      opening = message.outcome;
      watchdog.allow(timeout);
    } else {
      soFar = message.outcome;
      isFinal = message.final;
      if (isFinal) session.stop();
    }
  });
  watchdog.allow(timeout + engine.startSeconds);
  const ending = await session.ended.finally(() => watchdog.cancel());
  const { timedOut } = watchdog;

  if (!opening && !timedOut && !ending.crashed) return silentOutcome(ending, theCase.isValid || !theCase.lines);
  // Many engines exit with an error if a rejection was not handled, which fails no case.
  const clean = ending.clean || (soFar?.kind === 'finished' && !ending.crashed);
  const outcome = isFinal ? soFar! : lastOutcome(soFar, { ...ending, clean }, timedOut && timeout);
  const didNotParse = outcome.kind === 'threw' && outcome.type === 'SyntaxError' && !theCase.isValid;
  return {
    ...outcome,
    kind: didNotParse ? 'did-not-parse' : outcome.kind,
    stack: withNamedFrames(outcome.stack ?? '', opening?.stack ?? '', script),
  };
}
