import { loadPreludes, polyfillFor } from '../preludes/load.js';
import { listMissing, watching } from '../preludes/natives.js';
import { htmlDocument } from '../reporters/document.js';
import { reproCommandFor } from '../repro/command-line.js';
import { featureNames } from '../../../toolchain/feature-names.js';
import { helpersIn } from '../suite/features.js';
import { loadSuite } from '../suite/load.js';
import { guestScript } from '../system/assets.js';
import { writeText } from '../system/files.js';
import { tag, type Tag } from '../views/tree.js';
import { counted, describeSetUp } from '../views/wording.js';
import * as shared from './options.js';
import { originOf } from './output.js';

const OPTIONS = {
  ...shared.selectionOptions,
  ...shared.preludeOptions,
  output: { type: 'string' },
  timeout: { type: 'string' },
} as const;

const button = (id: string, text: string): Tag => tag('button', { id, disabled: '', 'aria-live': 'polite' }, text);

const bodyOf = (setUp: string, polyfill: boolean): Tag[] => [
  tag('small', { id: 'agent' }),
  tag('p', { id: 'set-up' }, setUp && `This browser, ${setUp}.`),
  tag('p', { id: 'kept', class: 'note partial', hidden: '' }),
  tag(
    'div',
    { id: 'status' },
    tag('p', { id: 'summary' }, 'This page needs JavaScript, of ES2015 or later.'),
    tag('progress', { id: 'progress', 'aria-label': 'Cases run', hidden: '' }),
    tag(
      'label',
      {},
      tag('input', { id: 'polyfill', type: 'checkbox', autocomplete: 'off', ...(polyfill && { checked: '' }) }),
      ' Also run with the polyfill',
    ),
    tag('div', {}, button('copy', 'Copy summary'), ' ', button('download', 'Download JSON')),
  ),
  tag('div', { id: 'results' }),
];

export async function page(args: string[]): Promise<number> {
  const { values } = shared.parseOptions(args, OPTIONS);
  const { output = 'iterator-exact.html' } = values;
  const timeout = shared.toTimeout(values.timeout);
  const request = shared.toPreludeRequest(values);
  shared.refuseToOverwrite(output, request.typed);
  const { root, cases, harness, isTest262 } = loadSuite(shared.toSelection(values));
  const preludes = await loadPreludes({ ...request, polyfill: false }, cases);
  // The page has no source map, so its lines are those of the bundle.
  const user = preludes.user.map((prelude) =>
    prelude.origin ? { ...prelude, file: `the bundle of ${prelude.file}` } : prelude,
  );
  const watched = watching({ strip: preludes.strip, user }, helpersIn(cases));
  const reproCommand = reproCommandFor(root, { ...request, polyfill: false });
  const setUp = { flags: [], preludes: preludes.user.map(({ file }) => file), withoutNatives: request.withoutNatives };
  const script = guestScript('page', {
    cases,
    harness,
    isTest262,
    watched,
    polyfill: polyfillFor(cases),
    missingCheck: listMissing([...new Set([...featureNames, 'AsyncIterator', ...helpersIn(cases)])]),
    reproCommands: cases.map((testCase) => reproCommand({ testCase })),
    timeout,
    setUp,
    suite: originOf(root).suite,
  });
  const body = bodyOf(describeSetUp(setUp), request.polyfill);
  writeText(output, htmlDocument({ title: 'Iterator conformance in this browser', body, script, columns: 2 }));
  console.log(`Wrote ${output}, with ${counted(cases.length, 'case')}. Open it in any browser.`);
  return 0;
}
