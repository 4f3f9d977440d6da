// Kept apart from the probes so that `auto`, which explains nothing, does not ship the text.

import type { Fault } from './probes.js';

export const reasons: Record<Fault, string> = {
  loose: 'it is enumerable, or is not a function of the standard length',
  leavesOpen: 'a bad argument does not close the receiver',
  losesError: 'a bad argument is accepted, or its TypeError gives way to an error from closing',
  hugeCount: 'it accepts a count of 2^53',
  nullNext: 'a source whose next is null is not a TypeError at the first step',
  reentryOnReturn: 'it can be re-entered while return() closes the source',
  reentryAtLimit: 'it can be re-entered while it closes the source at its limit',
  reentryUnstarted: 'an unstarted helper is still running while return() closes the source',
  closesBroken: 'it closes a source whose next threw, or loses that error',
  needsReturn: "it fails when the source's return is missing or null",
  returnArgument: "it passes an argument to the source's return",
  losesUndefined: 'a thrown undefined, from closing one input, gives way to a later error',
  ignoresSeed: 'an initial value of undefined is taken for none',
  unwrapped: "it leaves an iterable's plain iterator unwrapped",
  wrongReads: 'it reads a value that it should leave alone, or leaves one that it should read',
  ownPrototype: "the lazy methods' results do not share one prototype",
};
