// Where engines are found.

import { existsSync, readdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, delimiter, dirname, join, resolve } from 'node:path';
import { CannotRun } from '../system/errors.js';
import { typedPath } from '../system/files.js';
import { findPeer } from '../system/peers.js';
import { kindNamed, kindNames, type Kind } from './kinds.js';
import { isWindows } from './windows.js';

const WINDOWS_PROGRAM = /\.(exe|com|cmd|bat)$/i;

/** As in `google-chrome`, for the program of macOS's Google Chrome too. */
export const commandName = (path: string): string =>
  basename(path).replace(WINDOWS_PROGRAM, '').toLowerCase().replaceAll(' ', '-');

/** Where installers put engines without putting them on PATH. */
function usualFolders(): string[] {
  const within = (roots: (string | undefined)[], folders: string[]): string[] =>
    roots.flatMap((root) => (root ? folders.map((folder) => join(root, folder)) : []));
  const installers = within([homedir()], ['.jsvu/bin', '.esvu/bin']);
  if (isWindows) {
    const roots = ['ProgramFiles', 'ProgramFiles(x86)', 'LOCALAPPDATA'].map((name) => process.env[name]);
    const chromiums = ['Google/Chrome', 'Chromium', 'Microsoft/Edge'].map((name) => `${name}/Application`);
    return [...installers, ...within(roots, [...chromiums, 'Mozilla Firefox'])];
  }
  if (process.platform !== 'darwin') return installers;
  const apps = ['Google Chrome', 'Chromium', 'Microsoft Edge', 'Firefox'].map((name) => `${name}.app/Contents/MacOS`);
  return [
    ...installers,
    ...within(['/Applications', join(homedir(), 'Applications')], apps),
    '/System/Library/Frameworks/JavaScriptCore.framework/Versions/Current/Helpers',
  ];
}

function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder).map((name) => resolve(folder, name));
  } catch {
    return [];
  }
}

const isRunnable = (path: string): boolean =>
  existsSync(path) &&
  (statSync(path).isFile() ? !isWindows || WINDOWS_PROGRAM.test(path) : basename(path) === 'quickjs-emscripten');

/** The programs that pass `test`: on PATH, in the usual folders, then quickjs-emscripten if the project has it. */
function findPrograms(test: (path: string) => boolean): string[] {
  const onPath = (process.env.PATH ?? '').split(delimiter).map((folder) => folder.replace(/^"(.*)"$/, '$1'));
  const quickjsPackage = findPeer('quickjs-emscripten/package.json');
  return [...[...onPath, ...usualFolders()].flatMap(filesIn), ...(quickjsPackage ? [dirname(quickjsPackage)] : [])]
    .filter(test)
    .filter(isRunnable);
}

export const findKind = ({ binary }: Kind): string[] => findPrograms((path) => !!binary?.test(commandName(path)));

/** A typed path may leave out a Windows extension, or stop at a macOS application. */
function programAt(path: string): string | undefined {
  if (path.endsWith('.app')) {
    const name = commandName(path.slice(0, -'.app'.length));
    const programs = filesIn(join(path, 'Contents/MacOS'));
    return programs.find((program) => name.startsWith(commandName(program))) ?? programs[0];
  }
  return [...(isWindows ? ['.exe', '.cmd', '.bat'] : []), ''].map((extension) => path + extension).find(existsSync);
}

export function locate(text: string): string {
  const kind = kindNamed(text);
  const hasName = (path: string): boolean =>
    basename(path) === text || (WINDOWS_PROGRAM.test(path) && commandName(path) === text.toLowerCase());
  const onPath = /[\\/]/.test(text) ? undefined : findPrograms(hasName)[0];
  const ofKind = kind && findKind(kind)[0];
  // A kind's own name comes before a file in this folder, and its other names, such as `chrome`, after.
  const path = onPath ?? (kind?.name === text ? ofKind : undefined) ?? programAt(resolve(typedPath(text))) ?? ofKind;
  if (text && path) return path;
  throw new CannotRun(`there is no engine "${text}" on PATH or at that path. The kinds are: ${kindNames.join(', ')}`);
}
