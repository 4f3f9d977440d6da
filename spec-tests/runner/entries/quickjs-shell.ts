// A command-line shell for the quickjs-emscripten package: node quickjs-shell.js PACKAGE SCRIPT.
// Nothing is disposed of, since the process is short-lived.

import { readFileSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';

type Handle = object;
type HostFunction = (...args: Handle[]) => unknown;

interface Context {
  global: Handle;
  evalCode(source: string, name: string, options: { type: 'global' }): { error?: Handle; value?: Handle };
  newFunction(name: string, body: HostFunction): Handle;
  newObject(): Handle;
  setProp(target: Handle, key: string, value: Handle): void;
  getString(value: Handle): string;
  unwrapResult(result: object): Handle;
}

interface Library {
  getQuickJS(): Promise<{ newRuntime(): { newContext(): Context; executePendingJobs(): unknown } }>;
}

const [folder, script] = process.argv.slice(2);

void (createRequire(__filename)(folder) as Library).getQuickJS().then((quickjs) => {
  const runtime = quickjs.newRuntime();
  const main = runtime.newContext();
  const define = (target: Handle, name: string, body: HostFunction): void =>
    main.setProp(target, name, main.newFunction(name, body));

  define(main.global, 'print', (line) => void writeSync(1, main.getString(line) + '\n'));
  define(main.global, 'drainJobQueue', () => void runtime.executePendingJobs());
  define(main.global, 'createContext', () => {
    const context = runtime.newContext();
    const realm = main.newObject();
    main.setProp(realm, 'global', context.global);
    define(realm, 'evalScript', (source, name) =>
      context.evalCode(main.getString(source), name ? main.getString(name) : 'script.js', { type: 'global' }),
    );
    return realm;
  });

  main.unwrapResult(main.evalCode(readFileSync(script, 'utf8'), script, { type: 'global' }));
  runtime.executePendingJobs();
});
