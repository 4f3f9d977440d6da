// Hosts that test262-harness starts. Its library eshost gives each a `$262`, and no two behave alike.

import type { Host, Realm } from '../driver/host.js';
import { slice } from '../driver/output.js';
import { globalObject, send, type ShellHost } from './shell-host.js';

interface Eshost extends Pick<Host, 'gc' | 'detachArrayBuffer'> {
  global: typeof globalThis;
  evalScript(source: string): unknown;
  createRealm(): Eshost;
}

interface Completion {
  type: string;
  value: unknown;
}

declare const $262: Eshost;

const { call } = Function.prototype;
const codeAt = call.bind(String.prototype.charCodeAt) as (text: string, index: number) => number;
const inBase = call.bind(Number.prototype.toString) as (value: number, base: number) => string;

/**
 * eshost takes a line with ": " in it for an error, and drops it. It also decodes output in pieces.
 * So in the JSON that we send, spaces and all that is not ASCII are escaped.
 */
const sendEscaped = (line: string): void => {
  let escaped = '';
  for (let index = 0; index < line.length; index++) {
    const code = codeAt(line, index);
    escaped += code === 32 || code > 126 ? '\\u' + slice(inBase(0x10000 + code, 16), 1) : line[index];
  }
  send(escaped);
};

/** Gives nothing if its `evalScript` does not work, as on LibJS. */
const scriptRunnerOf = (host: Eshost): Realm['evalScript'] | undefined => {
  try {
    const evalScript = host.evalScript.bind(host);
    // The engine's own gives the script's value. That of eshost gives a completion, and never throws.
    const probed = evalScript('0') as Completion | 0 | undefined;
    if (!probed) return evalScript;
    if (probed.type !== 'normal') return undefined;
    return (source) => {
      const { type, value } = evalScript(source) as Completion;
      if (type === 'throw') throw value;
      return value;
    };
  } catch {
    return undefined;
  }
};

export const eshostHost = (): ShellHost => {
  const outer = $262;
  const createRealm = outer.createRealm.bind(outer);
  const runScript = scriptRunnerOf(outer);
  if (!runScript) throw new Error('this host cannot run text as a script');

  const otherRealm = (): Realm => {
    const made = createRealm();
    const { global } = made;
    if (global.Object === Object) throw new Error('this engine cannot make a realm');
    return { global, evalScript: scriptRunnerOf(made) || global.eval, own262: global.eval('$262') as object };
  };

  const { gc, detachArrayBuffer } = outer;
  return {
    jobRealm: (): Realm => ({ global: globalObject, evalScript: runScript, own262: outer }),
    otherRealm,
    send: sendEscaped,
    // The harness gives all of a job's output as one line.
    promptLines: 100,
    namesByComment: true,
    gc,
    detachArrayBuffer,
  };
};
