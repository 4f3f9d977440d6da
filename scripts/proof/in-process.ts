// Runs suite cases in this process, with the command's own driver, for tools that must share
// state with the code under test.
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

/** The first case that fails, with its message. One mode is enough: the polyfill cannot tell them apart. */
export function firstFailure({ cases, harness }: Suite, createRealm: () => Realm): string | undefined {
  const host = { jobRealm: createRealm, otherRealm: createRealm };
  for (const testCase of cases) {
    const outcomes: Outcome[] = [];
    runJob(host, { harness, preludes: [] }, jobsOf(testCase)[0], (outcome) => outcomes.push(outcome));
    const { status, message } = judge(testCase, outcomes.slice(-1), []);
    if (status === 'fail') return `${testCase.file}: ${message}`;
  }
  return undefined;
}
