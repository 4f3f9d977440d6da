// How each command-line engine makes a realm and prints a line.

import type * as Fs from 'node:fs';
import type * as Vm from 'node:vm';
import type { ShellHostName } from '../protocol/types.js';
import type { Host, Realm } from './driver.js';

export interface ShellHost extends Host {
  send(line: string): void;
}

interface Test262Host extends Realm {
  createRealm(): Test262Host;
}

declare const print: (line: string) => void;
declare const $262: Test262Host;
declare const newGlobal: (options: object) => { evaluate(source: string): unknown };
declare const createIsHTMLDDA: () => unknown;
declare const createContext: () => Realm;

const globalEval = eval;

const withRealms = (createRealm: () => Realm, send = print): ShellHost => ({
  jobRealm: createRealm,
  otherRealm: createRealm,
  send,
});

const withOneRealm = (otherRealm: () => Realm): ShellHost => ({
  jobRealm: () => ({ global: globalEval('this') as object, evalScript: (source) => globalEval(source) }),
  otherRealm,
  send: print,
});

/** Node, and Bun and Deno through their `node:vm`. */
const nodeLike = (): ShellHost => {
  /* eslint-disable @typescript-eslint/no-require-imports -- only these hosts have modules */
  const vm = require('vm') as typeof Vm;
  const fs = require('fs') as typeof Fs;
  /* eslint-enable @typescript-eslint/no-require-imports */
  process.on('unhandledRejection', () => undefined);

  // So that a prelude is compiled once, not once for each realm.
  const scripts = new Map<string, Vm.Script>();
  const compile = (source: string): Vm.Script =>
    scripts.get(source) || scripts.set(source, new vm.Script(source)).get(source)!;

  let undetectable: unknown;
  try {
    undetectable = globalEval('%GetUndetectable()');
  } catch {
    // Only V8 has it.
  }

  return withRealms(
    () => {
      // Where it is offered, a plain global object: one made from a sandbox misreports descriptors.
      const context = vm.createContext((vm.constants && vm.constants.DONT_CONTEXTIFY) || Object.create(null));
      const evalScript = (source: string): unknown => compile(source).runInContext(context, { displayErrors: false });
      return { global: evalScript('this') as object, evalScript, IsHTMLDDA: undetectable };
    },
    (line) => {
      // Not console.log, whose queued lines would be lost if the next job hangs.
      for (let rest = Buffer.from(line + '\n'); rest.length;) {
        try {
          rest = rest.subarray(fs.writeSync(1, rest, 0, rest.length));
        } catch (error) {
          if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
        }
      }
    },
  );
};

export const shellHosts: Record<ShellHostName, () => ShellHost> = {
  node: nodeLike,

  spidermonkey: (): ShellHost =>
    withRealms(() => {
      const global = newGlobal({ sameCompartmentAs: print });
      return { global, evalScript: (source) => global.evaluate(source), IsHTMLDDA: createIsHTMLDDA() };
    }),

  jsc: (): ShellHost =>
    withRealms(() => {
      const realm = $262.createRealm();
      return { global: realm.global, evalScript: (source) => realm.evalScript(source), IsHTMLDDA: realm.IsHTMLDDA };
    }),

  /** `createContext` comes from entries/quickjs-shell.ts. */
  'quickjs-emscripten': (): ShellHost => withRealms(createContext),

  'one-realm': (): ShellHost =>
    withOneRealm(() => {
      throw new Error('this engine cannot make a realm');
    }),

  'test262-harness'(): ShellHost {
    const outer = $262;
    return withOneRealm(() => {
      const realm = outer.createRealm();
      const evalScript = (source: string): void => {
        const { type, value } = realm.evalScript(source) as { type: string; value: unknown };
        if (type === 'throw') throw value;
      };
      return { global: realm.global, evalScript };
    });
  },
};
