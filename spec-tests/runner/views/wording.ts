// What several reports say in the same words.

import type { Result } from '../causes/result.js';
import type { Run, TitledRun } from './run.js';

export const NOW_PASSES = 'it is listed as an expected failure, but passes';

/** By the name that reports give to a prelude. */
export const isOurPolyfill = (prelude: string): boolean => /^iterator-exact\/(script|async)$/.test(prelude);

type SetUp = Pick<Run, 'flags' | 'withoutNatives' | 'preludes' | 'isSetUpUnknown'>;

/** What the engine was run with, or ''. */
export const describeSetUp = ({ flags, withoutNatives, preludes, isSetUpUnknown }: SetUp): string =>
  [
    isSetUpUnknown && 'with no record of its flags or preludes',
    flags.length && `with ${flags.join(' ')}`,
    withoutNatives && 'without its natives',
    preludes.length && `after ${preludes.join(', ')}`,
  ]
    .filter(Boolean)
    .join(', ');

/** A report is read in other time zones than that of its run. */
export const describeDate = (date: string): string => `${date.slice(0, 10)} ${date.slice(11, 16)} UTC`;

export const describeShards = (shards: string[]): string => `shard${shards.length > 1 ? 's' : ''} ${shards.join(', ')}`;

const MOST_SOURCES = 4;

const describeSources = (paths: string[]): string =>
  paths.length > MOST_SOURCES ? `${paths[0]} and ${paths.length - 1} more files` : paths.join(', ');

/** When it ran, and where its results have been since, or ''. */
export const describeOrigin = ({ date, shards, sources }: Run): string =>
  [
    date && `run on ${describeDate(date)}`,
    shards && `only ${describeShards(shards)}`,
    sources && `from ${describeSources(sources)}`,
  ]
    .filter(Boolean)
    .join(', ');

export const describeRun = (run: TitledRun): string =>
  [run.title, describeSetUp(run), describeOrigin(run)].filter(Boolean).join(', ');

export const describePlain = (reason: string): string => `it ran the plain way, since ${reason}`;

const describeKept = (kept: string[]): string =>
  `the preludes left these as the engine has them (see --without-natives): ${kept.join(', ')}`;

/** What the reader must know to weigh a run's results. */
export const notesOn = ({ plain, kept }: Run): string[] => [
  ...(plain ? [describePlain(plain)] : []),
  ...(kept.length ? [describeKept(kept)] : []),
];

/** Why it was skipped, or ''. An engine's words about syntax differ from case to case, and are left out. */
export const skipReasonOf = ({ status, message }: Result): string =>
  status === 'skip' ? message.replace(/^(the engine lacks syntax[^:]*):[^]*/, '$1') || 'no reason was given' : '';

/** What is known of a failure besides its message. Only what was printed may have several lines. */
export const evidenceOf = ({ location, thrownAt, printed }: Result): string[] => [
  ...(location ? [`line ${location.line}: ${location.text}`] : []),
  ...(thrownAt ? [`thrown at ${thrownAt.file}:${thrownAt.line}: ${thrownAt.text}`] : []),
  ...(printed ? [`printed: ${printed.replace(/\s+$/, '')}`] : []),
];

/** All that there is to say of a result, which of a plain pass is nothing. */
export const accountOf = (result: Result): string =>
  result.status === 'pass' ? (result.listed ? NOW_PASSES : '') : [result.message, ...evidenceOf(result)].join('\n');

export const counted = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`;
