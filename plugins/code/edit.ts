// Edits for Rollup and Vite, whose plugins must describe their own changes to source maps.

import MagicString, { type SourceMap } from 'magic-string';
import { firstStatement } from './prologue.js';

export interface Replacement {
  start: number;
  end: number;
  text: string;
}

export interface Edit {
  /** The statement that is to run first. */
  first?: string | undefined;
  replacements?: Replacement[];
  withMap: boolean;
}

export function edit(
  code: string,
  { first, replacements = [], withMap }: Edit,
): { code: string; map: SourceMap | null } {
  const edited = new MagicString(code);
  for (const { start, end, text } of replacements) edited.overwrite(start, end, text);
  if (first) {
    const { at, text } = firstStatement(code, first);
    edited.appendLeft(at, text);
  }
  return { code: edited.toString(), map: withMap ? edited.generateMap({ hires: 'boundary' }) : null };
}
