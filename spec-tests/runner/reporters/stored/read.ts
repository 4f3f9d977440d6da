// Opens a file that should be a JSON report, or says what it is instead.

import { readSource } from '../../system/files.js';
import { FORMAT_VERSION } from '../../views/json.js';
import { CannotRun } from '../../../../toolchain/errors.js';
import { faultIn, isRecord, type StoredReport } from './shape.js';

const ONLY_JSON = 'and only JSON can be read; get that with "test --output FILE.json"';

/** What else our commands write, and so may be given by mistake. */
const OTHER_OUTPUTS: [RegExp, string][] = [
  [/^<!doctype html[^]*Iterator conformance in this browser/i, 'it is the page; open it, and choose "Download JSON"'],
  [/^<(!doctype )?html/i, `it is HTML, ${ONLY_JSON}`],
  [/^<(\?xml|testsuite)/, `it is XML, ${ONLY_JSON}`],
  [/^TAP version/, `it is TAP, ${ONLY_JSON}`],
  [/^(?!\{)[^]*: \d+ passed, \d+ failed.*, \d+ skipped$/, `it is what "test" prints for people, ${ONLY_JSON}`],
];

function whyNotJson(text: string, { message }: Error): string {
  const content = text.trim();
  if (!content) return 'it is empty';
  const other = OTHER_OUTPUTS.find(([sign]) => sign.test(content));
  if (other) return other[1];
  if (!/^[{[]/.test(content)) {
    const start = `it starts with "${/.{0,40}/.exec(content)![0]}"`;
    return content.includes('"formatVersion"') ? `${start}; remove what is not its JSON` : `it is not JSON: ${start}`;
  }
  const position = /at position (\d+)/.exec(message)?.[1];
  if (/end of JSON/.test(message) || Number(position) >= text.trimEnd().length) {
    return 'it was cut short: it ends before its JSON does';
  }
  if (position === undefined) return `it is not valid JSON: ${message}`;
  const line = text.slice(0, Number(position)).split('\n').length;
  return /after JSON/.test(message)
    ? `more follows its JSON, at line ${line}; keep each report in a file of its own`
    : `it is not valid JSON, at line ${line}: ${message.replace(/ in JSON at .*/, '')}`;
}

function whyNotReport(data: unknown): string | undefined {
  if (!isRecord(data) || data.formatVersion === undefined) {
    return 'it is JSON, but has no "formatVersion", so it is no report of iterator-exact';
  }
  const { formatVersion, engines } = data;
  if (typeof formatVersion === 'number' && formatVersion > FORMAT_VERSION) {
    return `it has format ${formatVersion}, and this release reads format ${FORMAT_VERSION}; upgrade iterator-exact`;
  }
  const isDoctors = Array.isArray(engines) && isRecord(engines[0]) && engines[0].features && !engines[0].results;
  const command = isDoctors ? 'doctor' : !engines && data.targets ? 'targets' : '';
  if (command) return `it is the JSON of "${command}", which runs no cases; give that of "test"`;
  return faultIn(data);
}

export function readReport(path: string): StoredReport {
  const text = readSource(path, 'the report');
  const refusal = (cause: string): CannotRun => new CannotRun(`cannot read the report ${path}: ${cause}`);
  let data: unknown;
  try {
    // Tools that rewrite JSON may put null for a field that is left out.
    data = JSON.parse(text, (_, value: unknown) => value ?? undefined);
  } catch (error) {
    throw refusal(whyNotJson(text, error as Error));
  }
  const cause = whyNotReport(data);
  if (cause) throw refusal(cause);
  return data as StoredReport;
}
