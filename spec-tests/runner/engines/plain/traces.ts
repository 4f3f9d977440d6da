// In a plain script the case and the preludes share one file. This names their frames as the fast driver would.

import { scriptName } from '../../protocol/places.js';
import type { Script } from '../../script/build.js';

interface Frame {
  file: string;
  line: number;
  column: string;
}

/** V8 and its like start a frame with "at". The others put an @ before the place. */
const framesOf = (stack: string): Frame[] =>
  [...stack.matchAll(/^(?:\s+at |.*@).*?([^\s/\\:@]*?):(\d+)(:\d+)?(?:\)|\s|$)/gm)].map(
    ([, file, line, column = '']) => ({
      file: file.replace(/^\(/, ''),
      line: Number(line),
      column,
    }),
  );

/** `openingStack` was made on the script's opening line. A host may give the file any name, and put lines before it. */
export function withNamedFrames(stack: string, openingStack: string, { regions, openingLine }: Script): string {
  const [opening] = framesOf(openingStack);
  if (!opening) return '';
  const named = framesOf(stack).flatMap(({ file, line: given, column }) => {
    if (file !== opening.file) return [];
    const line = given - opening.line + openingLine;
    const region = regions.find(({ first, last }) => line >= first && line <= last);
    if (!region) return `${scriptName('harness')}:${line}`;
    return `${scriptName(region.script)}:${line - region.first + 1 + region.skipped}${column}`;
  });
  return named.join('\n');
}
