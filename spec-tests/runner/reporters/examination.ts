// What `doctor` prints of one engine.

import type { Detection } from '../../../polyfill/detect/report.js';
import { titleOf } from '../engines/engine.js';
import type { Subject } from '../results/result.js';
import { visible } from '../system/text.js';
import { describeSetUp } from '../views/wording.js';
import { wrap } from './terminal.js';

export interface Examination extends Subject {
  /** `native` is false for what a prelude defined, and for what is missing. */
  features: Record<string, Detection & { native: boolean }>;
  /** If our polyfill was loaded, the features that were missing or faulty before it. */
  needed?: string[] | undefined;
}

export const namesNotPassed = (features: Record<string, Detection>): string[] =>
  Object.keys(features).filter((name) => features[name].status !== 'ok');

/** A reason may list several faults. That a feature is missing needs no note, unless something stands in its way. */
const faultsOf = ({ status, reason }: Detection): string[] =>
  status === 'ok' || reason === 'it is not defined' ? [] : reason.split('; ');

function conclusionOf({ features, needed, preludes }: Examination): string {
  const wrong = namesNotPassed(features);
  const total = Object.keys(features).length;
  if (needed && wrong.length) return `The polyfill could not repair ${wrong.length} of ${total}: ${wrong.join(', ')}.`;
  if (wrong.length) return `${wrong.length} of ${total} need the polyfill: import 'iterator-exact/auto';`;
  if (needed?.length) return `The polyfill repaired all that was missing or faulty: ${needed.length} of ${total}.`;
  const hasOthers = preludes.length > (needed ? 1 : 0);
  return `All ${total} passed their checks${hasOthers ? ' once the preludes had run' : ''}. "iterator-exact test" checks far more.`;
}

/** A line for each feature, and then each fault once, as a numbered note. */
export function describeExamination(examination: Examination, width: number): string {
  const { needed, preludes, plain } = examination;
  const features = Object.entries(examination.features);
  const faults = [...new Set(features.flatMap(([, feature]) => faultsOf(feature)))];
  const markOf = (fault: string): string => `[${faults.indexOf(fault) + 1}]`;

  const rows = features.map(([name, feature]) => {
    const { status, native } = feature;
    const marks = faults.filter((fault) => faultsOf(feature).includes(fault)).map(markOf);
    const states = {
      ok: needed?.includes(name)
        ? 'passed its checks, by the polyfill'
        : native
          ? 'native, passed its checks'
          : 'passed its checks',
      missing: 'missing',
      faulty: native && preludes.length ? 'native and faulty' : 'faulty',
    };
    return wrap([states[status], ...marks].join(' '), width, `  ${name.padEnd(10)}`);
  });
  const notes = faults.map((fault) => {
    const names = features.filter(([, feature]) => faultsOf(feature).includes(fault)).map(([name]) => name);
    return wrap(`${names.join(', ')}: ${visible(fault)}`, width, `  ${markOf(fault)} `);
  });
  return [
    ...wrap(visible([titleOf(examination), describeSetUp(examination)].filter(Boolean).join(', ')), width),
    ...(plain ? wrap(`It ran the plain way, since ${plain}.`, width) : []),
    ...rows.flat(),
    ...(notes.length ? ['Faults', ...notes.flat()] : []),
    ...wrap(conclusionOf(examination), width),
  ].join('\n');
}
