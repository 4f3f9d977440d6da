// Turns what follows --engine into engines.

import { existsSync, realpathSync } from 'node:fs';
import { CannotRun } from '../system/errors.js';
import { kindAndVersion, type Engine } from './engine.js';
import { kindNames, kinds, type Kind } from './kinds.js';
import { commandName, findKind, locate } from './locate.js';
import { outputOf } from './process.js';
import { throughTest262Harness } from './test262-harness.js';
import { installedVersion, isWindows } from './windows.js';

export interface EngineRequest {
  /** Without it, the running Node. */
  text?: string | undefined;
  flags: string[];
  label?: string | undefined;
}

const BARE_VERSION = /^(\d+\.\d+\.\d+\S*)\s*$/;

/** Without `given`, the kind is taken from what the binary says of itself, or else from its name. */
function identify(path: string, given?: Kind): { kind: Kind; version: string | undefined } {
  const named = kinds.find(({ binary }) => binary?.test(commandName(path)));
  const browser = [given, named].find((kind) => kind?.isBrowser);
  if (isWindows && browser) return { kind: given ?? browser, version: installedVersion(path) };

  let said = outputOf(path, ['--version']);
  // Bun and quickjs-ng both print a number alone.
  const bare = BARE_VERSION.exec(said)?.[1];
  if (bare && !given) said += outputOf(path, ['--help']);
  const kind = given ?? kinds.find(({ binary, version }) => binary && version.test(said)) ?? named;
  if (kind) return { kind, version: bare ?? kind.version.exec(said)?.[1] };
  const cause = said.trim() ? 'its name and its --version are unknown' : 'it says nothing to --version';
  throw new CannotRun(
    `cannot tell what kind of engine ${path} is: ${cause}. Use kind=path, with one of: ${kindNames.join(', ')}`,
  );
}

function createEngine(path: string, { flags, label }: EngineRequest, given?: Kind): Engine {
  const { kind, version = 'unknown' } = identify(path, given);
  return { name: kind.name, version, path, flags, label, ...kind.launcher(path, flags) };
}

function findAll(request: EngineRequest): Engine[] {
  if (request.label) throw new CannotRun('--label names one engine, so it cannot go with --engine all');
  const found = kinds.flatMap((kind) => findKind(kind).map((path) => createEngine(path, request, kind)));
  const engines = [...found, createEngine(process.execPath, request)];
  // One engine often has several names.
  const titles = engines.map(kindAndVersion);
  return engines.filter((_, index) => titles.indexOf(titles[index]) === index);
}

function resolveOne(request: EngineRequest): Engine[] {
  const { text, flags, label } = request;
  if (text === undefined) return [createEngine(process.execPath, request)];
  if (text === 'all') return findAll(request);
  if (text === 'shell') throw new CannotRun('the kind "shell" needs a program, as in --engine shell=path/to/engine');
  const [, name, typed] = (!existsSync(text) && /^([\w-]+)=(.*)$/.exec(text)) || [];
  if (name === undefined) return [createEngine(locate(text), request)];
  const path = locate(typed);
  const kind = kinds.find((candidate) => candidate.name === name);
  if (kind) return [createEngine(path, request, kind)];
  return [{ name, version: 'unknown', path, flags, label, ...throughTest262Harness(name, path, flags, kindNames) }];
}

export function resolveEngines(requests: EngineRequest[]): Engine[] {
  const identity = ({ name, path, flags, label }: Engine): string =>
    JSON.stringify([name, realpathSync(path), flags, label]);
  return [...new Map(requests.flatMap(resolveOne).map((engine) => [identity(engine), engine])).values()];
}
