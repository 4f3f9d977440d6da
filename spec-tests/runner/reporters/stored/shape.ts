// What a JSON report of any release holds. A field that we do not know is from a later release, and is passed over.

import type { TestCase, Verdict } from '../../protocol/types.js';
import { FORMAT_VERSION } from '../../views/json.js';
import type { Run } from '../../views/run.js';

export interface StoredResult extends Verdict {
  file: string;
  listed?: boolean;
  cause?: string;
  lacks?: string[];
}

export interface StoredEngine extends Partial<Omit<Run, 'results'>> {
  name: string;
  version: string;
  results: StoredResult[];
}

export interface StoredReport {
  engines: StoredEngine[];
  cases?: Pick<TestCase, 'file' | 'description' | 'esid'>[];
}

/** Says what is wrong with the value at `path`, if anything is. */
type Check = (value: unknown, path: string) => string | undefined;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function describe(value: unknown): string {
  if (value === undefined) return 'missing';
  if (Array.isArray(value)) return value.length ? 'a list' : 'empty';
  return isRecord(value) ? 'an object' : JSON.stringify(value).slice(0, 60);
}

const is =
  (wanted: string, test: (value: unknown) => boolean): Check =>
  (value, path) =>
    test(value) ? undefined : `${path} should be ${wanted}, but is ${describe(value)}`;

const matching = (wanted: string, pattern: RegExp): Check =>
  is(wanted, (value) => typeof value === 'string' && pattern.test(value));

const optional =
  (check: Check): Check =>
  (value, path) =>
    value === undefined ? undefined : check(value, path);

const listOf =
  (check: Check): Check =>
  (value, path) =>
    Array.isArray(value)
      ? Array.from(value, (item, index) => check(item, `${path}[${index}]`)).find(Boolean)
      : is('a list', Array.isArray)(value, path);

const someOf =
  (check: Check): Check =>
  (value, path) =>
    listOf(check)(value, path) ?? ((value as unknown[]).length ? undefined : `${path} is empty`);

const record =
  (fields: Record<string, Check>): Check =>
  (value, path) =>
    isRecord(value)
      ? Object.entries(fields)
          .map(([key, check]) => check(value[key], path ? `${path}.${key}` : key))
          .find(Boolean)
      : is('an object', isRecord)(value, path);

const TEXT = matching('text', /^/);
const TEXTS = optional(listOf(TEXT));
const SWITCH = optional(is('true or false', (value) => typeof value === 'boolean'));
const AMOUNT = is('a number', (value) => Number.isFinite(value) && (value as number) >= 0);
const DATE = is(
  'a date in ISO 8601',
  (value) => typeof value === 'string' && /^\d{4}-\d\d-\d\d/.test(value) && Date.parse(value) >= 0,
);
const PLACE = optional(record({ file: TEXT, line: AMOUNT, text: TEXT }));

const RESULT = record({
  file: matching('a path that starts with test/', /^test\//),
  status: matching('"pass", "fail" or "skip"', /^(pass|fail|skip)$/),
  message: TEXT,
  listed: SWITCH,
  cause: optional(TEXT),
  lacks: TEXTS,
  location: PLACE,
  thrownAt: PLACE,
  printed: optional(TEXT),
});

const RESULTS: Check = (value, path) => {
  const fault = someOf(RESULT)(value, path);
  if (fault) return fault;
  const seen = new Set<string>();
  for (const { file } of value as StoredResult[]) {
    if (seen.has(file)) return `${path} has ${file} twice`;
    seen.add(file);
  }
  return undefined;
};

const ENGINE = record({
  name: matching('a name', /\S/),
  version: TEXT,
  label: optional(TEXT),
  userAgent: optional(TEXT),
  flags: TEXTS,
  preludes: TEXTS,
  withoutNatives: SWITCH,
  plain: optional(TEXT),
  date: optional(DATE),
  seconds: optional(AMOUNT),
  suite: optional(TEXT),
  shards: optional(someOf(matching('a shard such as "1/4"', /^[1-9]\d*\/[1-9]\d*$/))),
  kept: TEXTS,
  results: RESULTS,
});

const REPORT = record({
  formatVersion: is(String(FORMAT_VERSION), (value) => value === FORMAT_VERSION),
  engines: someOf(ENGINE),
  cases: optional(listOf(record({ file: TEXT, description: TEXT, esid: TEXT }))),
});

export const faultIn = (report: unknown): string | undefined => REPORT(report, '');
