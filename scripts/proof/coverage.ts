// Lists the statements and branches of the sync algorithms that the suite alone does not reach.
// tests/async/coverage.test.mjs does the same for the async helpers.
import { firstFailure, realmsWith } from './in-process.js';
import { instrument, spotsOf, type Coverage } from './instrument.js';
import { readSuite } from './read-suite.js';

/** The folders whose every branch the suite is to cover. */
const ALGORITHMS = /polyfill\/(operations|objects|methods)\//;

const code = await instrument('polyfill/entries/auto.ts', ALGORITHMS);
const coverage: Coverage = {};
const failure = firstFailure(readSuite(), realmsWith(code, { __coverage__: coverage }));
if (failure) throw new Error(failure);

const spots = spotsOf(coverage);
const missed = spots.filter(({ isReached }) => !isReached);
for (const { kind, place } of missed) console.log(`not reached: a ${kind} at ${place}`);
for (const wanted of ['statement', 'branch']) {
  const all = spots.filter(({ kind }) => kind === wanted);
  console.log(`${wanted}: ${all.filter(({ isReached }) => isReached).length} of ${all.length}`);
}
process.exitCode = spots.length > 0 && missed.length === 0 ? 0 : 1;
