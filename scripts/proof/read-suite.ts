import { readdirSync, readFileSync } from 'node:fs';
import type { Suite } from '../../spec-tests/runner/protocol/types.js';
import { ASYNC_TAG } from '../../spec-tests/runner/suite/features.js';
import { parseCase } from '../../spec-tests/runner/suite/parse-case.js';

const LEFT_OUT = [ASYNC_TAG, 'using-declarations'];

function readCases(isWanted: (tags: string[]) => boolean): Suite {
  const read = (path: string): string => readFileSync(`dist/suite/${path}`, 'utf8');
  const files = readdirSync('dist/suite/test', { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('.js'),
  );
  const cases = files.map((file) => parseCase(`test/${file}`, read(`test/${file}`)));
  return {
    cases: cases.filter(({ tags }) => isWanted(tags)),
    harness: Object.fromEntries(readdirSync('dist/suite/harness').map((name) => [name, read(`harness/${name}`)])),
  };
}

/** The sync cases of the built suite that Node 20 can parse. */
export const readSuite = (): Suite => readCases((tags) => !tags.some((tag) => LEFT_OUT.includes(tag)));

export const readAsyncSuite = (): Suite => readCases((tags) => tags.includes(ASYNC_TAG));
