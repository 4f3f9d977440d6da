import type { FeatureName } from '../../polyfill/features.js';

/** A fault that our suite finds and core-js-compat does not record. */
interface Finding {
  features: FeatureName[];
  /** By browserslist name, the first major version on which the suite showed the fault to be gone. */
  rightFrom: Record<string, number | undefined>;
}

const NEVER = Infinity;

/** Browsers that number their versions apart from Chrome never count as fixed. */
const v8 = (chrome: number, node: number): Finding['rightFrom'] => ({
  node,
  chrome,
  and_chr: chrome,
  android: chrome,
  edge: chrome,
  opera: NEVER,
  op_mob: NEVER,
  samsung: NEVER,
});

export const findings: Finding[] = [
  // Re-entry while return() closes the source. Gone in Node 26, whose V8 is that of Chrome 146.
  { features: ['map', 'filter', 'take', 'drop', 'flatMap'], rightFrom: v8(146, 26) },
  // Re-entry while take closes the source at its limit. Gone in Deno 2.9.6, whose V8 is that of Chrome 150.
  { features: ['take'], rightFrom: v8(150, NEVER) },
  // concat closes a source that threw, and zip loses a thrown undefined. Both are in Chromium 156.
  { features: ['concat', 'zip', 'zipKeyed'], rightFrom: v8(NEVER, NEVER) },
  // drop reads the values that it skips, in Firefox 153.
  { features: ['drop'], rightFrom: { firefox: NEVER, and_ff: NEVER } },
  // includes leaves skipped values unread, and the tag's getter is misnamed, in Bun 1.5's JavaScriptCore.
  { features: ['includes', 'Iterator'], rightFrom: { safari: NEVER, ios_saf: NEVER } },
];
