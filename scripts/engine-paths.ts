// Where `npm run engines` puts what it fetches.
import { existsSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';

/** Each must exist both on conda-forge and on npm. */
export const NODE_VERSIONS = [
  '6.12.2',
  '8.10.0',
  '12.22.6',
  '16.20.2',
  '18.20.5',
  '20.20.2',
  '22.22.3',
  '24.16.0',
  '26.10.0',
];

export const WINDOWS_NODE_VERSION = '20.20.0';

export const NODES = NODE_VERSIONS.map((version) => `node${parseInt(version)}`);

/** As `--engine` finds them, with `enginesFolder` on PATH. */
export const ENGINES = [
  ...NODES,
  ...['bun', 'deno', 'js78', 'js102', 'jsc', 'quickjs', 'hermes'],
  ...['chromium', 'firefox', 'webkit'],
];

/** Engines of no kind that the command knows, each with what follows `--engine`. They are run the plain way. */
export const SHELLS = {
  workerd: ['shell=workerd-shell'],
  qt: ['shell=qt'],
  duktape: ['shell=duk'],
  mujs: ['shell=mujs'],
  // Without these flags it hides what it has of ES2015.
  rhino: ['shell=rhino', '--engine-flag=-version', '--engine-flag=200'],
};

export const enginesFolder = resolve('.engines/bin');

/** Linux runs it under Wine. */
export const windowsNode = resolve('.engines/windows/node.exe');

export const withEngines = (): NodeJS.ProcessEnv => ({
  ...process.env,
  PATH: process.env.PATH + delimiter + enginesFolder,
});

export function enginePath(engine: string): string {
  const path = resolve(enginesFolder, engine);
  if (existsSync(path)) return path;
  if (engine === `node${parseInt(process.versions.node)}`) return process.execPath;
  throw new Error(`${engine} is not in .engines/bin. Run: npm run engines`);
}
