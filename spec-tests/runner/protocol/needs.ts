import { plainJob } from './jobs.js';
import type { Job, Outcome, TestCase } from './types.js';

/**
 * The language and host features whose absence skips a case, each with a script that throws without
 * it. Tags of the methods under test are not here: a missing method is a failure.
 */
const NEEDS: Record<string, string> = {
  'arrow-function': '(() => {})',
  'async-functions': '(async function () {})',
  'async-iteration': '(async function* () {})',
  BigInt: '0n + BigInt(0)',
  class: '(class {})',
  'cross-realm': '$262.createRealm()',
  exponentiation: '2 ** 2',
  generators: '(function* () {})',
  globalThis: 'globalThis',
  IsHTMLDDA: 'if (typeof $262.IsHTMLDDA !== "undefined" || $262.IsHTMLDDA() !== null) throw 0',
  module: 'throw 0',
  Proxy: 'Proxy',
  Reflect: 'Reflect',
  'Reflect.construct': 'Reflect.construct(Object, [])',
  'String.prototype.matchAll': '"".matchAll(/a/g)',
  'Symbol.asyncIterator': 'Symbol.asyncIterator.toString()',
  'Symbol.species': 'Symbol.species.toString()',
  'using-declarations': '{ using resource = null; }',
};

const names = Object.keys(NEEDS);

export const needJobs = (): Job[] => names.map((name) => plainJob(NEEDS[name], true));

/** `outcomes` are those of `needJobs()`. */
export const lackedNeeds = (outcomes: Outcome[]): string[] =>
  names.filter((_, index) => outcomes[index].kind !== 'finished');

/** Why the case cannot run here, or ''. */
export const skipReason = ({ tags }: TestCase, lacked: string[]): string => {
  const absent = lacked.filter((name) => tags.indexOf(name) >= 0);
  return absent.length ? 'the engine or its host lacks: ' + absent.join(', ') : '';
};
