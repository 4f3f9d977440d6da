// What several reporters say in the same words.

import type { Result, Subject } from '../results/result.js';

export const NOW_PASSES = 'it is listed as an expected failure, but passes';

/** What the engine was run with, or ''. */
export const describeSetUp = ({
  flags,
  withoutNatives,
  preludes,
}: Pick<Subject, 'flags' | 'withoutNatives' | 'preludes'>): string =>
  [
    flags.length && `with ${flags.join(' ')}`,
    withoutNatives && 'without its natives',
    preludes.length && `after ${preludes.join(', ')}`,
  ]
    .filter(Boolean)
    .join(', ');

export const describeKept = (kept: string[]): string =>
  `the preludes left these as the engine has them (see --without-natives): ${kept.join(', ')}`;

/** What is known of a failure besides its message. Only what was printed may have several lines. */
export const evidenceOf = ({ location, thrownAt, printed }: Result): string[] => [
  ...(location ? [`line ${location.line}: ${location.text}`] : []),
  ...(thrownAt ? [`thrown at ${thrownAt.file}:${thrownAt.line}: ${thrownAt.text}`] : []),
  ...(printed ? [`printed: ${printed.trimEnd()}`] : []),
];
