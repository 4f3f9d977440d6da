// Runs suite cases in this process, with the command's own driver, for tools that must share
// state with the code under test.
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { createContext, Script } from 'node:vm';
import type { Realm } from '../../spec-tests/runner/guest/driver/host.js';
import { runJob } from '../../spec-tests/runner/guest/driver/run-job.js';
import { WITHOUT_NATIVES } from '../../spec-tests/runner/preludes/natives.js';
import { jobsOf } from '../../spec-tests/runner/protocol/jobs.js';
import { judge } from '../../spec-tests/runner/protocol/judge.js';
import type { Outcome, Suite } from '../../spec-tests/runner/protocol/types.js';

/** Gives a function that makes a realm with `polyfill` as its only implementation, and with `globals`. */
export function realmsWith(polyfill: string, globals: object = {}): () => Realm {
  setFlagsFromString('--allow-natives-syntax');
  const IsHTMLDDA: unknown = new Script('%GetUndetectable()').runInThisContext();
  const prelude = new Script(`${WITHOUT_NATIVES.source}\n${polyfill}`);
  return () => {
    const context = createContext({ __proto__: null, ...globals });
    prelude.runInContext(context);
    const evalScript = (source: string): unknown => new Script(source).runInContext(context);
    return { global: evalScript('this') as object, evalScript, IsHTMLDDA };
  };
}

/** Starts a case. The result tells how it has failed so far. One mode is enough: the polyfill cannot tell them apart. */
function start(
  testCase: Suite['cases'][number],
  { harness }: Suite,
  createRealm: () => Realm,
): () => string | undefined {
  const host = { jobRealm: createRealm, otherRealm: createRealm };
  const outcomes: Outcome[] = [];
  runJob(host, { harness, preludes: [] }, jobsOf(testCase)[0], (outcome) => outcomes.push(outcome));
  return () => {
    const { status, message } = judge(testCase, outcomes.slice(-1), []);
    return status === 'fail' ? `${testCase.file}: ${message}` : undefined;
  };
}

/** The first sync case that fails, with its message. */
export function firstFailure(suite: Suite, createRealm: () => Realm): string | undefined {
  for (const testCase of suite.cases) {
    const failure = start(testCase, suite, createRealm)();
    if (failure) return failure;
  }
  return undefined;
}

/** The same for async cases, which wait for nothing but promises. */
export async function firstAsyncFailure(suite: Suite, createRealm: () => Realm): Promise<string | undefined> {
  const started = suite.cases.map((testCase) => start(testCase, suite, createRealm));
  await setImmediate();
  return started.map((failureOf) => failureOf()).find(Boolean);
}
