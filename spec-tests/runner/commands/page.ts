import { guestScript, polyfillPreludes } from '../system/assets.js';
import { writeText } from '../system/files.js';
import { parseOptions, selectionOptions, toSelection } from './options.js';
import { htmlDocument } from '../reporters/document.js';
import { isAsyncFeature } from '../suite/features.js';
import { loadSuite } from '../suite/load.js';

const BODY = `<small id="agent"></small>
<label><input id="polyfill" type="checkbox"> Load the iterator-exact polyfill first</label>
<progress id="progress"></progress>
<p id="summary" role="status">This page needs JavaScript.</p>
<div id="features"></div>`;

export function page(args: string[]): number {
  const { values } = parseOptions(args, { ...selectionOptions, output: { type: 'string' } });
  const { output = 'iterator-exact.html' } = values;
  const { cases, harness } = loadSuite(toSelection(values));
  const script = guestScript('page', {
    cases,
    harness,
    polyfill: polyfillPreludes(cases.some(({ feature }) => isAsyncFeature(feature))),
  });
  writeText(output, htmlDocument('Iterator conformance in this browser', BODY, script));
  console.log(`Wrote ${output}, with ${cases.length} cases. Open it in any browser.`);
  return 0;
}
