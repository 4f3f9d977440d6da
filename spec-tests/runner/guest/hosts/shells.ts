// How each command-line engine makes a realm and prints a line.

import { scriptName } from '../../protocol/places.js';
import type { ShellHostName } from '../../protocol/types.js';
import type { Host, Realm } from '../driver/host.js';
import { createAgent } from './agents.js';
import { eshostHost } from './eshost.js';
import { nodeHost } from './node.js';
import { globalObject, send, type ShellHost } from './shell-host.js';

interface Test262Host extends Realm, Pick<Host, 'gc' | 'detachArrayBuffer' | 'agent'> {
  createRealm(): Test262Host;
}

/** What these shells add to the global object. Each has only some of it. */
interface ShellGlobal extends Pick<Host, 'gc' | 'detachArrayBuffer'> {
  print?: (line: string) => void;
  $262: Test262Host;
  setTimeout?: (callback: () => void, delay: number) => void;
  drainJobQueue(): void;
  // SpiderMonkey
  newGlobal(options: object): ShellGlobal;
  evaluate(source: string, options: { fileName?: string }): unknown;
  createIsHTMLDDA(): unknown;
  ignoreUnhandledRejections?(): void;
  evalInWorker(source: string): void;
  setSharedObject(value: object): void;
  // JavaScriptCore
  writeFile?: (path: string, text: string) => void;
  load(path: string): unknown;
  // entries/quickjs-shell.ts
  createContext(): Realm;
}

const shell = globalObject as ShellGlobal;

let isDraining = false;

/** SpiderMonkey cannot drain from within a promise job. The outer call has the same callback, and will make it. */
const afterDraining = (callback: () => void): void => {
  if (isDraining) return;
  isDraining = true;
  try {
    shell.drainJobQueue();
  } finally {
    isDraining = false;
  }
  callback();
};

const spidermonkey = (): ShellHost => {
  const createRealm = (): Realm => {
    const global = shell.newGlobal({ sameCompartmentAs: shell.print });
    const { evaluate } = global;
    return {
      global,
      evalScript: (source, fileName) => evaluate(source, { fileName }),
      IsHTMLDDA: shell.createIsHTMLDDA(),
    };
  };
  if (shell.ignoreUnhandledRejections) shell.ignoreUnhandledRejections();
  return {
    jobRealm: createRealm,
    otherRealm: createRealm,
    send,
    afterPromises: afterDraining,
    gc: shell.gc,
    detachArrayBuffer: shell.detachArrayBuffer,
    agent: createAgent({
      start(setUp, control, source): void {
        shell.setSharedObject(control);
        shell.evalInWorker(`(${setUp})(getSharedObject(), getSharedObject); evaluate(${JSON.stringify(source)});`);
      },
      share: shell.setSharedObject,
    }),
  };
};

/**
 * Some engines' traces have lines only for code from a file. Gives the function that saves a script
 * and gives its path, unless the script needs no name, or has a hashbang, which a loader may change.
 */
const savingIn = (
  folder: string,
  write: ShellGlobal['writeFile'],
): ((source: string, name?: string) => string | undefined) => {
  const written: Record<string, string> = Object.create(null);
  return (source, name) => {
    if (!write || !name || name === scriptName('harness') || source[0] === '#') return undefined;
    const path = folder + '/' + name;
    try {
      if (written[name] !== source) write(path, source);
    } catch {
      return undefined;
    }
    written[name] = source;
    return path;
  };
};

/** JavaScriptCore, and any other shell that has a `$262` of its own. */
const withOwn262 = (folder: string): ShellHost => {
  const { $262, writeFile, setTimeout } = shell;
  const fileOf = savingIn(folder, writeFile);

  const createRealm = (): Realm => {
    const realm = $262.createRealm();
    const { global, IsHTMLDDA } = realm;
    const { load } = global as Partial<ShellGlobal>;
    const evalScript = (source: string, name?: string): unknown => {
      const path = load && fileOf(source, name);
      return path ? load(path) : realm.evalScript(source);
    };
    return { global, evalScript, IsHTMLDDA };
  };
  return {
    jobRealm: createRealm,
    otherRealm: createRealm,
    send,
    afterPromises: setTimeout && ((callback) => setTimeout(callback, 0)),
    gc: $262.gc,
    detachArrayBuffer: $262.detachArrayBuffer,
    agent: $262.agent,
  };
};

/** Each is given the folder that the launch may write to. */
export const shellHosts: Record<ShellHostName, (folder: string) => ShellHost> = {
  node: nodeHost,
  spidermonkey,
  $262: withOwn262,
  'quickjs-emscripten': () => ({
    jobRealm: shell.createContext,
    otherRealm: shell.createContext,
    send,
    afterPromises: afterDraining,
  }),
  'test262-harness': eshostHost,
};
