// A case's tags seldom name all the syntax that it uses. This finds the failures that come of syntax which the engine lacks.

import type { Engine } from '../engines/engine.js';
import { syntaxErrorIn } from '../engines/plain/run-job.js';
import { runJobs, type RunOptions } from '../engines/run-jobs.js';
import { USE_STRICT } from '../protocol/jobs.js';
import type { Job, Outcome } from '../protocol/types.js';
import { asFunction, parses } from '../script/syntax.js';

const LONGEST_COMPLAINT = 120;

const mayNotHaveParsed = ({ kind, text }: Outcome): boolean =>
  kind === 'silent' || (kind !== 'prelude-threw' && /^(the harness file \S+ threw: )?SyntaxError\b/.test(text));

const codeOf = ({ strict, source }: Job): string => (strict ? USE_STRICT : '') + source;

/** It loads the harness, and has the case in a function that is never called. */
const withoutRunning = (job: Job): Job => ({
  source: asFunction(codeOf(job)),
  includes: job.includes,
  limit: job.limit,
  bare: true,
});

function reconsidered(outcome: Outcome, parsing: Outcome): Outcome {
  if (mayNotHaveParsed(parsing)) {
    const complaint = parsing.kind === 'silent' ? syntaxErrorIn(parsing.printed) : parsing.text;
    const text = `the engine lacks syntax that the case uses: ${complaint.slice(0, LONGEST_COMPLAINT)}`;
    return { kind: 'unjudged', text, printed: '' };
  }
  if (outcome.kind !== 'silent') return outcome;
  return { kind: 'stopped', text: `the engine crashed or quit: ${outcome.text}`, printed: '' };
}

/** Gives `outcomes`, with each job unjudged that is valid JavaScript and that the engine cannot parse. */
export async function excuseLackedSyntax(
  engine: Engine,
  jobs: Job[],
  outcomes: Outcome[],
  { preludes, harness, timeout }: RunOptions,
): Promise<Outcome[]> {
  const isValid = (job: Job): boolean =>
    [codeOf(job), withoutRunning(job).source, ...job.includes.map((name) => harness[name])].every(parses);
  const suspects = jobs.filter((job, index) => mayNotHaveParsed(outcomes[index]) && isValid(job));
  const parsings = await runJobs(engine, suspects.map(withoutRunning), { preludes, harness, timeout });
  return jobs.map((job, index) => {
    const parsing = parsings[suspects.indexOf(job)];
    return parsing ? reconsidered(outcomes[index], parsing) : outcomes[index];
  });
}
