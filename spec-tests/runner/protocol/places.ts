// Finds the failing lines in a stack trace. Every engine writes a frame as name:line, or name:line:column.

import type { Outcome, Place, Prelude, TestCase } from './types.js';

/** The name under which the driver runs a script. A number is that of a prelude. */
export const scriptName = (script: 'case' | 'harness' | number): string => 'iterator-exact-' + script + '.js';

const WIDTH = 100;

/** Of a long line, as in minified code, only the part around the column is kept. */
export const placeIn = (file: string, source: string, line: number, column: number): Place | undefined => {
  const whole = source.split(/\r\n|[\n\r\u2028\u2029]/)[line - 1];
  if (whole === undefined) return undefined;
  const start = whole.trim().length > WIDTH ? Math.max(0, column - WIDTH / 2) : 0;
  const rest = whole.slice(start).trim();
  return { file, line, text: (start ? '...' : '') + rest.slice(0, WIDTH) + (rest.length > WIDTH ? '...' : '') };
};

interface Frame {
  script: string;
  line: number;
  column: number;
}

/** The innermost comes first. */
const framesOf = ({ stack = '' }: Outcome): Frame[] =>
  (stack.match(/iterator-exact-\w+\.js:\d+(:\d+)?/g) || []).map((text) => {
    const [, script, line, column] = /(\w+)\.js:(\d+):?(\d*)/.exec(text)!;
    return { script, line: Number(line), column: Number(column) };
  });

export const placeInCase = ({ file, source }: TestCase, outcome: Outcome): Place | undefined => {
  const offset = outcome.offset || 0;
  const frame = framesOf(outcome).find(({ script, line }) => script === 'case' && line > offset);
  return frame && placeIn(file, source, frame.line - offset, frame.column);
};

/** Only if it was a prelude that made the error. */
export const placeInPrelude = (preludes: Prelude[], outcome: Outcome): Place | undefined => {
  const frame = framesOf(outcome)[0];
  const prelude = frame && preludes[Number(frame.script)];
  if (!prelude) return undefined;
  const { line, column } = frame;
  return (prelude.origin && prelude.origin(line, column)) || placeIn(prelude.file, prelude.source, line, column);
};
