// The features that reports have rows for, and how a case belongs to one.

import { isFeatureName } from '../../../toolchain/feature-names.js';
import type { TestCase } from '../protocol/types.js';

export const ASYNC_TAG = 'async-iterator-helpers';
export const ASYNC_FOLDER = 'test/async/';

/** `AsyncIterator`, or one of its methods, as in `AsyncIterator.map`. */
export const isAsyncFeature = (name: string): boolean => /^AsyncIterator(\.|$)/.test(name);

/** The features of these cases that are iterator helpers, and not some other part of the language. */
export const helpersIn = (cases: TestCase[]): string[] =>
  [...new Set(cases.map(({ feature }) => feature))].filter((name) => isFeatureName(name) || isAsyncFeature(name));

/** In test262 these hold tests of the whole language, where a folder such as `map` is not ours. */
const OTHER_SUBJECT = /^test\/(annexB|built-ins|intl402|language|staging)\/(?!(sm\/)?Iterator\/)/;

export function featureOf(file: string, tags: string[] = []): string {
  const folders = file.split('/').slice(1, -1);
  if (file.startsWith(ASYNC_FOLDER) && tags.includes(ASYNC_TAG)) {
    const [, method = 'AsyncIterator'] = folders;
    return method === 'AsyncIterator' ? method : `AsyncIterator.${method}`;
  }
  if (OTHER_SUBJECT.test(file)) return folders.slice(0, 3).join('/');
  return folders.map((folder) => folder.replace('Symbol.', '')).findLast(isFeatureName) ?? 'Iterator';
}
