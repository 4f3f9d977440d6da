// Kept apart from the probes so that `auto`, which explains nothing, does not ship the text.

import * as probes from './probes.js';

export const reasons: { _probe: probes.Probe; _text: string }[] = [
  { _probe: probes.loose, _text: 'it is enumerable, can be constructed, or is not a function of the standard length' },
  { _probe: probes.leavesOpen, _text: 'a bad argument does not close the receiver' },
  {
    _probe: probes.losesError,
    _text: 'a bad argument is accepted, or its TypeError gives way to an error from closing',
  },
  { _probe: probes.hugeCount, _text: 'it accepts a count of 2^53' },
  { _probe: probes.nullNext, _text: 'a source whose next is null is not a TypeError at the first step' },
  { _probe: probes.reentryOnReturn, _text: 'it can be re-entered while return() closes the source' },
  { _probe: probes.reentryAtLimit, _text: 'it can be re-entered while it closes the source at its limit' },
  { _probe: probes.reentryUnstarted, _text: 'an unstarted helper is still running while return() closes the source' },
  { _probe: probes.closesBroken, _text: 'it closes a source whose next threw, or loses that error' },
  { _probe: probes.needsReturn, _text: "it fails when the source's return is missing or null" },
  { _probe: probes.returnArgument, _text: "it passes an argument to the source's return" },
  {
    _probe: probes.failingReturn,
    _text: "when the source's return throws, it loses that error, or closes too much or too little",
  },
  { _probe: probes.losesUndefined, _text: 'a thrown undefined, from closing one input, gives way to a later error' },
  { _probe: probes.ignoresSeed, _text: 'an initial value of undefined is taken for none' },
  {
    _probe: probes.unwrapped,
    _text:
      "it leaves an iterable's plain iterator unwrapped, or its wrapper has a tag of its own or a next of the wrong length",
  },
  {
    _probe: probes.wrongReads,
    _text: 'it reads a value that it should leave alone, or leaves one that it should read',
  },
  { _probe: probes.ownPrototype, _text: "the lazy methods' results do not share one prototype" },
];
