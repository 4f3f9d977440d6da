import { plainJob } from './jobs.js';
import type { Job, Outcome, TestCase } from './types.js';

export const PROMISE_JOBS = 'promise-jobs';

const WAIT = 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 1, 0)';

/**
 * The language and host features whose absence skips a case, each with a script that throws without
 * it. Tags of the methods under test are not here: a missing method is a failure.
 */
const NEEDS: Record<string, string> = {
  '$262.AbstractModuleSource': '$262.AbstractModuleSource.prototype',
  '$262.agent': '$262.agent.start("")',
  '$262.detachArrayBuffer': '$262.detachArrayBuffer(new ArrayBuffer(1))',
  '$262.evalScript': '$262.evalScript("")',
  '$262.gc': '$262.gc()',
  'arrow-function': '(() => {})',
  'async-functions': '(async function () {})',
  'async-iteration': '(async function* () {})',
  BigInt: '0n + BigInt(0)',
  CanBlockIsFalse: `var blocks; try { blocks = ${WAIT}; } catch (error) {} if (blocks) throw 0`,
  CanBlockIsTrue: WAIT,
  class: '(class {})',
  'cross-realm': '$262.createRealm()',
  eval: 'eval("0"); Function("")',
  'evalScript-value': 'if ($262.evalScript("1") !== 1) throw 0',
  exponentiation: '2 ** 2',
  'for-of': 'for (var value of []);',
  generators: '(function* () {})',
  globalThis: 'globalThis',
  Intl: 'Intl',
  IsHTMLDDA: 'if (typeof $262.IsHTMLDDA !== "undefined" || $262.IsHTMLDDA() !== null) throw 0',
  Map: 'Map',
  module: 'throw 0',
  // HTML forbids this of a window.
  'non-extensible-global': 'Object.preventExtensions(this)',
  [PROMISE_JOBS]: 'Promise.resolve().then(function () { print("Test262:AsyncTestComplete"); })',
  Promise: 'Promise',
  Proxy: 'Proxy',
  // Duktape's takes no receiver.
  Reflect: 'Reflect.get({}, "key", {})',
  'Reflect.construct': 'Reflect.construct(Object, [])',
  Set: 'Set',
  // A host that loads each file as a module has none.
  'sloppy-mode': 'if ((function () { return this; })() === undefined) throw 0',
  'String.prototype.matchAll': '"".matchAll(/a/g)',
  'Symbol.asyncIterator': 'Symbol.asyncIterator.toString()',
  'Symbol.species': 'Symbol.species.toString()',
  'using-declarations': '{ using resource = null; }',
};

export const needsOf = (cases: TestCase[]): string[] =>
  Object.keys(NEEDS).filter((name) => cases.some(({ tags }) => tags.indexOf(name) >= 0));

export const needJobs = (needs: string[]): Job[] =>
  needs.map((name) => Object.assign(plainJob(NEEDS[name], true), { async: name === PROMISE_JOBS }));

/** `outcomes` are those of `needJobs(needs)`. */
export const lackedNeeds = (needs: string[], outcomes: Outcome[]): string[] =>
  needs.filter((_, index) => outcomes[index].kind !== 'finished');

/** Why the case cannot run here, or ''. */
export const skipReason = ({ tags }: TestCase, lacked: string[]): string => {
  const absent = lacked.filter((name) => tags.indexOf(name) >= 0);
  return absent.length ? 'the engine or its host lacks: ' + absent.join(', ') : '';
};
