// Small scripts with known results. The fast driver asks more of an engine than a script does, so it must get these right.

import { plainJob } from '../protocol/jobs.js';
import type { Job, Outcome } from '../protocol/types.js';

interface Trial {
  /** As in "the fast driver is wrong about…". */
  about: string;
  job: Job;
  expected: Partial<Outcome>;
}

const passing = (about: string, source: string, traits: Partial<Job> = {}): Trial => ({
  about,
  job: { ...plainJob(source, true), ...traits },
  expected: { kind: 'finished' },
});

const LEAVES_A_MARK = 'if ([].mark || typeof mark !== "undefined") throw 0; var mark = Array.prototype.mark = 1;';

const TRIALS: Trial[] = [
  {
    about: 'errors',
    job: plainJob('print("a"); throw new RangeError("b");', true),
    expected: { kind: 'threw', type: 'RangeError', text: 'RangeError: b', printed: 'a\n' },
  },
  passing('sloppy mode', 'undeclared = 1;'),
  passing(
    'strict mode',
    `var seen = 1;
    function see() { return function () { return seen; }; }
    if (see()() !== 1 || this.seen !== 1) throw 0;
    try { undeclared = 1; } catch (error) { seen = 2; }
    if (see()() !== 2) throw 0;`,
    { strict: true },
  ),
  passing('new realms', LEAVES_A_MARK),
  passing('new realms', LEAVES_A_MARK),
  passing(
    'scripts that replace built-ins',
    'Object.getPrototypeOf([].keys()).next = Array.prototype.push = String.prototype.slice = JSON.stringify = null;',
  ),
  passing('promise jobs', 'Promise.resolve("Test262:AsyncTestComplete").then(print);', { async: true }),
];

export const trialJobs = TRIALS.map(({ job }) => job);

/** What the fast driver is wrong about, if anything. `outcomes` are those of `trialJobs`. */
export const failedTrial = (outcomes: Outcome[]): string | undefined =>
  TRIALS.find(({ expected }, index) =>
    Object.entries(expected).some(([field, value]) => outcomes[index][field as keyof Outcome] !== value),
  )?.about;
