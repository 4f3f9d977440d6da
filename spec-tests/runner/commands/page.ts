import { loadPreludes, polyfillFor } from '../preludes/load.js';
import { watching } from '../preludes/natives.js';
import { htmlDocument } from '../reporters/document.js';
import { describeSetUp } from '../reporters/wording.js';
import { helpersIn } from '../suite/features.js';
import { loadSuite } from '../suite/load.js';
import { guestScript } from '../system/assets.js';
import { writeText } from '../system/files.js';
import { markup } from '../system/text.js';
import * as shared from './options.js';

const OPTIONS = {
  ...shared.selectionOptions,
  ...shared.preludeOptions,
  output: { type: 'string' },
  timeout: { type: 'string' },
} as const;

const bodyOf = (setUp: string, polyfill: boolean): string => `<small id="agent"></small>
${setUp && `<p id="set-up">This browser, ${markup(setUp)}.</p>`}
<p id="kept" class="skip" hidden></p>
<label><input id="polyfill" type="checkbox"${polyfill ? ' checked' : ''}> Load the iterator-exact polyfill</label>
<progress id="progress"></progress>
<p id="summary" role="status">This page needs JavaScript.</p>
<div id="features"></div>`;

export async function page(args: string[]): Promise<number> {
  const { values } = shared.parseOptions(args, OPTIONS);
  const { output = 'iterator-exact.html' } = values;
  const timeout = shared.toTimeout(values.timeout);
  const request = shared.toPreludeRequest(values);
  shared.refuseToOverwrite(output, request.typed);
  const { cases, harness } = loadSuite(shared.toSelection(values));
  const preludes = await loadPreludes({ ...request, polyfill: false }, cases);
  // The page has no source map, so its lines are those of the bundle.
  const user = preludes.user.map((prelude) =>
    prelude.origin ? { ...prelude, file: `the bundle of ${prelude.file}` } : prelude,
  );
  const watched = watching({ strip: preludes.strip, user }, helpersIn(cases));
  const script = guestScript('page', { cases, harness, watched, polyfill: polyfillFor(cases), timeout });
  const setUp = describeSetUp({
    flags: [],
    preludes: preludes.user.map(({ file }) => file),
    withoutNatives: request.withoutNatives,
  });
  writeText(output, htmlDocument('Iterator conformance in this browser', bodyOf(setUp, request.polyfill), script));
  console.log(`Wrote ${output}, with ${cases.length} cases. Open it in any browser.`);
  return 0;
}
