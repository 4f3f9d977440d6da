// Turns what follows --engine into engines.

import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, delimiter, dirname, resolve } from 'node:path';
import { CannotRun } from '../system/errors.js';
import { typedPath } from '../system/files.js';
import { findPeer } from '../system/peers.js';
import { labelOf, type Engine } from './engine.js';
import { kinds, type Kind } from './kinds.js';
import { outputOf } from './process.js';
import { throughTest262Harness } from './test262-harness.js';

const kindNames = kinds.map(({ name }) => name);
const commandName = (path: string): string => basename(path).replace(/\.exe$/i, '');
const isPackage = (path: string): boolean => commandName(path) === 'quickjs-emscripten';

/** The entries on PATH whose names pass `test`, then quickjs-emscripten if the project has it. */
function onPath(test: (name: string) => boolean): string[] {
  const found = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => {
    try {
      return readdirSync(folder).map((name) => resolve(folder, name));
    } catch {
      return [];
    }
  });
  const quickjsPackage = findPeer('quickjs-emscripten/package.json');
  return [...found, ...(quickjsPackage ? [dirname(quickjsPackage)] : [])].filter(
    (path) => test(commandName(path)) && existsSync(path) && (statSync(path).isFile() || isPackage(path)),
  );
}

const ofKind = (kind: Kind): string[] => onPath((name) => kind.binary.test(name));

function locate(text: string): string {
  const kind = kinds.find(({ name }) => name === text);
  const named = /[\\/]/.test(text) ? [] : [...onPath((name) => name === text), ...(kind ? ofKind(kind) : [])];
  const path = named[0] ?? resolve(typedPath(text));
  if (text && existsSync(path)) return path;
  throw new CannotRun(`there is no engine "${text}" on PATH or at that path. The kinds are: ${kindNames.join(', ')}`);
}

/** Without `given`, the kind is taken from what the binary says of itself, or else from its name. */
function createEngine(path: string, given?: Kind): Engine {
  const said = outputOf(path, ['--version']);
  const kind =
    given ??
    kinds.find(({ version }) => version.test(said)) ??
    kinds.find(({ binary }) => binary.test(commandName(path)));
  if (!kind) {
    const cause = said.trim() ? 'its name and its --version are unknown' : 'it says nothing to --version';
    throw new CannotRun(
      `cannot tell what kind of engine ${path} is: ${cause}. Use kind=path, with one of: ${kindNames.join(', ')}`,
    );
  }
  return { name: kind.name, path, version: kind.version.exec(said)?.[1] ?? 'unknown', ...kind.launcher(path) };
}

function resolveOne(text: string): Engine[] {
  if (text === 'all') {
    const found = kinds.flatMap((kind) => ofKind(kind).map((path) => createEngine(path, kind)));
    const engines = [...found, createEngine(process.execPath)];
    // One engine often has several names.
    return engines.filter(
      (engine, index) => engines.findIndex((other) => labelOf(other) === labelOf(engine)) === index,
    );
  }
  const [, name, path] = (!existsSync(text) && /^([\w-]+)=(.*)$/.exec(text)) || [];
  if (name === undefined) return [createEngine(locate(text))];
  const located = locate(path);
  const kind = kinds.find((candidate) => candidate.name === name);
  if (kind) return [createEngine(located, kind)];
  return [{ name, path: located, version: 'unknown', ...throughTest262Harness(name, located, kindNames) }];
}

export function resolveEngines(texts: string[] = []): Engine[] {
  const engines = texts.length ? texts.flatMap(resolveOne) : [createEngine(process.execPath)];
  const identity = ({ name, path }: Engine): string => `${name} ${realpathSync(path)}`;
  return [...new Map(engines.map((engine) => [identity(engine), engine])).values()];
}
