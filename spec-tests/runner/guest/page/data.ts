import type { Prelude, Suite } from '../../protocol/types.js';
import type { Run } from '../../views/run.js';

/** What the command wrote into the page. */
interface PageData extends Suite {
  isTest262: boolean;
  /** The user's preludes, between scripts that print `kept:NAME` for each feature that those leave native. */
  watched: Prelude[];
  polyfill: Prelude[];
  /** A script that prints `missing:NAME` for each feature that is not defined. */
  missingCheck: string;
  /** One for each case. */
  reproCommands: string[];
  timeout: number;
  /** These are for the report that it downloads. */
  setUp: Pick<Run, 'flags' | 'preludes' | 'withoutNatives'>;
  suite: Run['suite'];
}

declare const ITERATOR_EXACT: PageData;

export const data = ITERATOR_EXACT;
