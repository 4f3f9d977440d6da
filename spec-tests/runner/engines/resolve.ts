// Turns what follows --engine into engines.

import { existsSync, realpathSync } from 'node:fs';
import { CannotRun, warn } from '../../../toolchain/errors.js';
import { kindAndVersion, type Engine } from './engine.js';
import { kindNamed, kindNames, kinds, type Kind } from './kinds.js';
import { commandName, findKind, locate } from './locate.js';
import { outputOf } from './process.js';
import { HARNESS_HOSTS, throughTest262Harness } from './test262-harness.js';
import { installedVersion, isWindows } from './windows.js';

export interface EngineRequest {
  /** Without it, the running Node. */
  text?: string | undefined;
  flags: string[];
  label?: string | undefined;
}

const OTHER_KINDS = kindNames.filter((name) => name !== 'shell');

const BARE_VERSION = /^(\d+\.\d+\.\d+\S*)\s*$/;

/** Of the items that have one key, the first is kept. */
function uniqueBy<Item>(items: Item[], keyOf: (item: Item) => string): Item[] {
  const keys = items.map(keyOf);
  return items.filter((_, index) => keys.indexOf(keys[index]) === index);
}

/** jsvu puts the version in the name of all but the newest, as in `jsc-280000`. */
const versionInName = (path: string): string | undefined => /-(\d[\w.]*)/.exec(commandName(path))?.[1];

/** Without `given`, the kind is taken from what the binary says of itself, or else from its name. */
function identify(path: string, given?: Kind): { kind: Kind; version: string | undefined } {
  const named = kinds.find(({ binary }) => binary?.test(commandName(path)));
  const browser = [given, named].find((kind) => kind?.isBrowser);
  if (isWindows && browser) return { kind: given ?? browser, version: installedVersion(path) };

  let said = outputOf(path, [(given ?? named)?.versionFlag ?? '--version']);
  // Bun and quickjs-ng both print a number alone.
  const bare = BARE_VERSION.exec(said)?.[1];
  if (bare && !given) said += outputOf(path, ['--help']);
  const kind = given ?? kinds.find(({ binary, version }) => binary && version.test(said)) ?? named;
  if (kind) return { kind, version: bare ?? kind.version.exec(said)?.[1] ?? (named && versionInName(path)) };
  const cause = said.trim() ? 'its name and its --version are unknown' : 'it says nothing to --version';
  const host = HARNESS_HOSTS.find((name) => commandName(path).replace(/-(\d.*|debug)$/, '') === name);
  throw new CannotRun(
    `cannot tell what kind of engine ${path} is: ${cause}. If it runs a script file, use --engine shell=${path}. ` +
      (host ? `test262-harness knows it too, as ${host}=${path}` : `The other kinds are: ${OTHER_KINDS.join(', ')}`),
  );
}

function createEngine(path: string, { flags, label }: EngineRequest, given?: Kind): Engine {
  const { kind, version = 'unknown' } = identify(path, given);
  return { name: kind.name, version, path, flags, label, ...kind.launcher(path, flags) };
}

function findAll(request: EngineRequest): Engine[] {
  if (request.label) throw new CannotRun('--label names one engine, so it cannot go with --engine all');
  const paths = (kind: Kind): string[] => uniqueBy(findKind(kind), (path) => realpathSync(path) + commandName(path));
  const found = kinds.flatMap((kind) => paths(kind).map((path) => createEngine(path, request, kind)));
  return [...found, createEngine(process.execPath, request)];
}

function resolveOne(request: EngineRequest): Engine[] {
  const { text, flags, label } = request;
  if (text === undefined) return [createEngine(process.execPath, request)];
  if (text === 'all') return findAll(request);
  if (text === 'shell') throw new CannotRun('the kind "shell" needs a program, as in --engine shell=path/to/engine');
  const [, name, typed] = (!existsSync(text) && /^([\w-]+)=(.*)$/.exec(text)) || [];
  if (name === undefined) return [createEngine(locate(text), request)];
  const path = locate(typed);
  // test262-harness knows Chrome too, but cannot wait there for an async case, or run two at once.
  const kind = name === 'chrome' ? kindNamed(name) : kinds.find((candidate) => candidate.name === name);
  const engine = kind && createEngine(path, request, kind);
  // It knows `xs` too, and keeps any program of that kind which is not XS's own shell.
  if (engine && !(name === 'xs' && engine.version === 'unknown')) return [engine];
  return [{ name, version: 'unknown', path, flags, label, ...throughTest262Harness(name, path, flags, kindNames) }];
}

/** An engine that the user named stays even if it is not set up, so that running it reports the error. */
async function triedOut(engine: Engine, wasNamed: boolean): Promise<Engine[]> {
  try {
    return [{ ...engine, version: (await engine.tryOut?.()) ?? engine.version }];
  } catch (error) {
    if (!(error instanceof CannotRun)) throw error;
    if (!wasNamed) warn(`--engine all leaves out ${engine.name}: ${error.message}`);
    const launch = (): never => {
      throw error;
    };
    return wasNamed ? [{ ...engine, launch }] : [];
  }
}

export async function resolveEngines(requests: EngineRequest[]): Promise<Engine[]> {
  const engines: Engine[] = [];
  for (const request of requests) {
    const ready: Engine[] = [];
    for (const engine of resolveOne(request)) ready.push(...(await triedOut(engine, request.text !== 'all')));
    // One engine often has several names.
    engines.push(...uniqueBy(ready, kindAndVersion));
  }
  return uniqueBy(engines, ({ name, path, flags, label }) => JSON.stringify([name, realpathSync(path), flags, label]));
}
