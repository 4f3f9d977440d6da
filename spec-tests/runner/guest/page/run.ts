// A run of the suite in the page, which goes on a case at a time.

import { lackedBy } from '../../causes/absence.js';
import type { Result } from '../../causes/result.js';
import { jobsOf, plainJob } from '../../protocol/jobs.js';
import { judge } from '../../protocol/judge.js';
import { lackedNeeds, needJobs, needsOf, skipReason } from '../../protocol/needs.js';
import type { Outcome, Verdict } from '../../protocol/types.js';
import { data } from './data.js';
import { runJobs } from './jobs.js';

export interface PageRun {
  hasPolyfill: boolean;
  results: Result[];
  /** How long its cases have taken. */
  seconds: number;
  /** When it ended. */
  date?: string;
  /** Adds the next case's result. */
  step(): Promise<void>;
}

const { cases, harness } = data;

/** The names that a script printed as `word:NAME`. */
const namesPrinted = ({ printed }: Outcome, word: string): string[] =>
  printed
    .split('\n')
    .filter((line) => line.startsWith(word + ':'))
    .map((line) => line.slice(word.length + 1));

/** The features that the user's preludes leave as the browser has them. */
export const findKept = (): Promise<string[]> =>
  runJobs({ harness, preludes: data.watched }, [plainJob('', false)]).then(([outcome]) =>
    namesPrinted(outcome, 'kept'),
  );

export const isFinished = ({ results }: PageRun): boolean => results.length === cases.length;

export function startRun({ hasPolyfill }: { hasPolyfill: boolean }): PageRun {
  const preludes = data.watched.filter(({ file }) => file).concat(hasPolyfill ? data.polyfill : []);
  const setting = { harness, preludes };
  const needs = needsOf(cases);
  const inspection = runJobs(setting, [plainJob(data.missingCheck, false, 1e6), ...needJobs(needs)]).then(
    (outcomes) => ({
      missing: namesPrinted(outcomes[0], 'missing'),
      lacked: lackedNeeds(needs, outcomes.slice(1)),
    }),
  );
  const results: Result[] = [];
  const step = (): Promise<void> =>
    inspection.then(({ missing, lacked }) => {
      const start = Date.now();
      const testCase = cases[results.length];
      const reason = skipReason(testCase, lacked);
      return runJobs(setting, reason ? [] : jobsOf(testCase)).then((outcomes) => {
        const verdict: Verdict = reason ? { status: 'skip', message: reason } : judge(testCase, outcomes, preludes);
        const lacks = verdict.status === 'fail' ? lackedBy(testCase, verdict.message, missing, data.isTest262) : [];
        results.push(Object.assign({ testCase, listed: false, lacks }, verdict));
        run.seconds += (Date.now() - start) / 1000;
        if (isFinished(run)) run.date = new Date().toISOString();
      });
    });
  const run: PageRun = { hasPolyfill, results, seconds: 0, step };
  return run;
}
