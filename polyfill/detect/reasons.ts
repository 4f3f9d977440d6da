// Kept apart from the probes so that `auto`, which explains nothing, does not ship the text.

import * as probes from './probes.js';

export const reasons: ReadonlyMap<probes.Probe, string> = new Map([
  [probes.loose, 'it is enumerable, can be constructed, or is not a function of the standard length'],
  [probes.leavesOpen, 'a bad argument does not close the receiver'],
  [probes.losesError, 'a bad argument is accepted, or its TypeError gives way to an error from closing'],
  [probes.hugeCount, 'it accepts a count of 2^53'],
  [probes.nullNext, 'a source whose next is null is not a TypeError at the first step'],
  [probes.reentryOnReturn, 'it can be re-entered while return() closes the source'],
  [probes.reentryAtLimit, 'it can be re-entered while it closes the source at its limit'],
  [probes.reentryUnstarted, 'an unstarted helper is still running while return() closes the source'],
  [probes.closesBroken, 'it closes a source whose next threw, or loses that error'],
  [probes.needsReturn, "it fails when the source's return is missing or null"],
  [probes.returnArgument, "it passes an argument to the source's return"],
  [probes.losesUndefined, 'a thrown undefined, from closing one input, gives way to a later error'],
  [probes.ignoresSeed, 'an initial value of undefined is taken for none'],
  [probes.unwrapped, "it leaves an iterable's plain iterator unwrapped"],
  [probes.wrongReads, 'it reads a value that it should leave alone, or leaves one that it should read'],
  [probes.ownPrototype, "the lazy methods' results do not share one prototype"],
]);
