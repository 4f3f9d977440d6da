// Runs jobs inside the engine under test. Where that engine has only one realm, a test shares it
// with this code and may have replaced any built-in, so nothing after a test relies on one.

import { READY, type Job, type Outcome, type Payload, type Setting } from '../protocol/types.js';

export interface Realm {
  global: object;
  /** Runs a classic script, and throws what it throws. */
  evalScript(source: string): unknown;
  /** An object like `document.all`, if the host can make one. */
  IsHTMLDDA?: unknown;
}

export interface Host {
  /** The realm that a job runs in. */
  jobRealm(): Realm;
  /** For `$262.createRealm`; throws if the host cannot. */
  otherRealm(): Realm;
  /** Called after each job. */
  release?(): void;
}

const FINISH = '$iteratorExactFinish';
const ASYNC_TURNS = 1000;
const { defineProperty } = Object;
const { stringify } = JSON;
const toText = String;
const resolved = Promise.resolve();
const nextTurn = resolved.then.bind(resolved);

const describe = (kind: Outcome['kind'], thrown: unknown, prefix: string): Outcome => {
  try {
    const error = thrown as Partial<Error> | null;
    if (typeof error !== 'object' || !error || !('message' in error)) {
      return { kind, name: '', text: prefix + 'it threw ' + toText(thrown) };
    }
    const name = toText(error.name || error.constructor.name);
    const message = toText(error.message);
    return prefix ? { kind, name: '', text: `${prefix}${name}: ${message}` } : { kind, name, text: message };
  } catch {
    return { kind, name: '', text: prefix + 'it threw a value that cannot be shown' };
  }
};

/** Calls `report` once, at once unless the job is asynchronous. */
export const runJob = (host: Host, setting: Setting, job: Job, report: (outcome: Outcome) => void): void => {
  let printed = '';
  let finished = false;
  let loading = '';

  const prepare = (realm: Realm): object => {
    // A host may have declared the name with `var`, and then it cannot be made configurable.
    const expose = (name: string, value: unknown): object =>
      defineProperty(realm.global, name, { __proto__: null, value, writable: true } as object);
    const $262 = {
      global: realm.global,
      evalScript: realm.evalScript,
      createRealm: () => prepare(host.otherRealm()),
      IsHTMLDDA: realm.IsHTMLDDA,
    };
    expose('$262', $262);
    expose('print', (text: unknown) => void (printed += toText(text) + '\n'));
    expose(FINISH, () => void (finished = true));
    for (let index = 0; !job.bare && index < setting.preludes.length; index++) {
      loading = setting.preludes[index].name;
      realm.evalScript(setting.preludes[index].source);
      loading = '';
    }
    return $262;
  };

  const end = (outcome: Outcome): void => {
    if (host.release) host.release();
    report(outcome);
  };

  const settle = (turns: number): void => {
    if (!finished) end({ kind: 'stopped', name: '', text: 'it did not reach its end' });
    else if (!job.async || /^Test262:AsyncTestComplete$/m.test(printed))
      end({ kind: 'finished', name: '', text: printed });
    else if (turns && !/^Test262:AsyncTestFailure/m.test(printed)) nextTurn(() => settle(turns - 1));
    else end({ kind: 'stopped', name: '', text: turns ? printed.trim() : 'it never called $DONE' });
  };

  const harness = job.includes.map((name) => setting.harness[name] + '\n').join('');
  try {
    const realm = host.jobRealm();
    prepare(realm);
    realm.evalScript(`${job.strict ? '"use strict";\n' : ''}${harness}${job.source}\n;${FINISH}();`);
  } catch (error) {
    return end(loading ? describe('prelude-threw', error, `${loading} threw: `) : describe('threw', error, ''));
  }
  settle(ASYNC_TURNS);
};

/** Runs the jobs in order. `send` must have delivered its line when it returns. */
export const runPayload = (host: Host, payload: Payload, send: (line: string) => void): void => {
  const report = (index: number, { kind, name, text }: Outcome): void =>
    send(`\n${payload.marker}[${index},"${kind}",${stringify(name)},${stringify(text)}]`);

  let next = 0;
  const resume = (): void => {
    let waiting = false;
    while (next < payload.jobs.length) {
      const index = next;
      runJob(host, payload, payload.jobs[index], (outcome) => {
        report(index, outcome);
        next++;
        if (waiting) resume();
      });
      if (next === index) return void (waiting = true);
    }
  };
  report(READY, { kind: 'finished', name: '', text: '' });
  resume();
};
