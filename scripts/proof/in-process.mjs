// Runs suite cases in this process, with the command's own driver, for tools that must share
// state with the code under test.
import { readdirSync, readFileSync } from 'node:fs';
import { createContext, Script } from 'node:vm';
import { setFlagsFromString } from 'node:v8';
import { jobsOf, judge } from '../../build/js/spec-tests/runner/protocol/jobs.js';
import { runJob } from '../../build/js/spec-tests/runner/guest/driver.js';
import { STRIP } from '../../tests/support/strip.mjs';

/** The folders whose every branch the suite is to cover. */
export const ALGORITHMS = /polyfill\/(operations|objects|methods)\//;

export async function readSuite() {
  const { parseCase } = await import('../../build/js/spec-tests/runner/suite/parse-case.js');
  const read = (path) => readFileSync(`dist/suite/${path}`, 'utf8');
  const files = readdirSync('dist/suite/test', { recursive: true }).filter((file) => file.endsWith('.js'));
  const cases = files.map((file) => parseCase(`test/${file}`, read(`test/${file}`)));
  return {
    cases: cases.filter(({ tags }) => !tags.includes('using-declarations') && !tags.includes('async-iterator-helpers')),
    harness: Object.fromEntries(readdirSync('dist/suite/harness').map((name) => [name, read(`harness/${name}`)])),
  };
}

/** Gives a function that makes a realm with `polyfill` as its only implementation, and with `globals`. */
export function realmsWith(polyfill, globals) {
  setFlagsFromString('--allow-natives-syntax');
  const IsHTMLDDA = new Script('%GetUndetectable()').runInThisContext();
  const prelude = new Script(STRIP + polyfill);
  return () => {
    const context = createContext({ __proto__: null, ...globals });
    prelude.runInContext(context);
    const evalScript = (source) => new Script(source).runInContext(context);
    return { global: evalScript('this'), evalScript, IsHTMLDDA };
  };
}

/** The first case that fails, with its message. One mode is enough: the polyfill cannot tell them apart. */
export function firstFailure({ cases, harness }, createRealm) {
  const host = { jobRealm: createRealm, otherRealm: createRealm };
  for (const testCase of cases) {
    let verdict;
    runJob(host, { harness, preludes: [] }, jobsOf(testCase)[0], (outcome) => (verdict = judge(testCase, [outcome])));
    if (verdict.status === 'fail') return `${testCase.file}: ${verdict.message}`;
  }
}
