import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ShellHostName } from '../protocol/types.js';
import { guestScript, packagePath } from '../system/assets.js';
import { CannotRun, causeOf } from '../../../toolchain/errors.js';
import { NO_REALMS, type Launcher } from './engine.js';
import { outputOfScript, startProcess } from './process.js';

/** Starts an engine on a file that has this source, which is named after the other arguments. */
export const scriptStarter =
  (path: string, args: string[], name = 'script.js'): NonNullable<Launcher['startScript']> =>
  (source, onLine) =>
    startProcess((folder) => {
      writeFileSync(join(folder, name), source);
      return { path, args: [...args, join(folder, name)], mayPrintToErrors: true };
    }, onLine);

const START_SECONDS = 5;

/** An engine that runs the fast driver from a file, named after our flags and the user's. */
export const shell =
  (host: ShellHostName, ...ownFlags: string[]) =>
  (path: string, flags: string[]): Launcher => {
    const args = [...ownFlags, ...flags];
    const extension = host === 'node' ? 'cjs' : 'js';
    return {
      batchSize: 600,
      startSeconds: START_SECONDS,
      startScript: scriptStarter(path, args, `script.${extension}`),
      launch: (payload, _timeout, onLine) =>
        startProcess((folder) => {
          const file = join(folder, `driver.${extension}`);
          writeFileSync(file, guestScript('shell', { host, folder, payload }));
          return { path, args: [...args, file] };
        }, onLine),
    };
  };

const withoutDriver = (path: string, args: string[]): Launcher => ({
  batchSize: 1,
  startSeconds: START_SECONDS,
  startScript: scriptStarter(path, args),
});

/** A kind of engine that is known to have only one realm. */
export const plainShell =
  (...ownFlags: string[]) =>
  (path: string, flags: string[]): Launcher => ({
    ...withoutDriver(path, [...ownFlags, ...flags]),
    plain: NO_REALMS,
  });

/** The running Node is tested with the language flags that it was started with. */
export function node(path: string, flags: string[]): Launcher {
  const inherited =
    path === process.execPath ? process.execArgv.filter((flag) => /^--(no-)?(harmony|js)[-_]/.test(flag)) : [];
  // Natives syntax is for making an object like document.all.
  return shell('node', '--allow-natives-syntax', ...inherited)(path, flags);
}

/** A `qjs` binary, or the folder of the quickjs-emscripten package. */
export function quickjs(path: string, flags: string[]): Launcher {
  if (!statSync(path).isDirectory()) return plainShell('--std')(path, flags);
  try {
    const { version } = JSON.parse(readFileSync(join(path, 'package.json'), 'utf8')) as { version: string };
    const args = [...flags, packagePath('dist/cli/quickjs-shell.js'), path];
    return { ...shell('quickjs-emscripten')(process.execPath, args), version: `emscripten-${version}` };
  } catch (error) {
    throw new CannotRun(`${path} is not the quickjs-emscripten package: its package.json: ${causeOf(error)}`);
  }
}

/** For each way of making realms, a script that throws if the engine does not have it. */
const REALM_TESTS: [ShellHostName, string][] = [
  // XS has a `createRealm` that gives the same realm.
  [
    '$262',
    'var realm = $262.createRealm(); if (realm.global.Object === Object || realm.evalScript("1") !== 1) throw 0',
  ],
  ['spidermonkey', 'newGlobal().evaluate("1"); createIsHTMLDDA()'],
  ['node', 'require("vm").createContext()'],
];

const SHELL_REQUIREMENT =
  'A shell must run the script file that is named after its flags, and have print or console.log';

export function anyShell(path: string, flags: string[]): Launcher {
  const script = REALM_TESTS.map(
    ([host, test]) =>
      `try { ${test}; (typeof print === 'function' ? print : console.log)('has ' + '${host}'); } catch (error) {}`,
  );
  const said = outputOfScript(path, flags, script.join('\n'));
  const host = REALM_TESTS.find(([name]) => said.includes(`has ${name}`))?.[0];
  const launcher = host ? shell(host)(path, flags) : withoutDriver(path, flags);
  return { ...launcher, mayBuffer: true, requirement: SHELL_REQUIREMENT };
}
