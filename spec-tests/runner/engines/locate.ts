// Where engines are found.

import { existsSync, readdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, delimiter, dirname, join, resolve } from 'node:path';
import { CannotRun } from '../../../toolchain/errors.js';
import { typedPath } from '../system/files.js';
import { findPeer } from '../../../toolchain/peers.js';
import { kindNamed, kindNames, type Kind } from './kinds.js';
import { isWindows } from './windows.js';

const WINDOWS_PROGRAM = /\.(exe|com|cmd|bat)$/i;

/** As in `google-chrome`, for the program of macOS's Google Chrome too. */
export const commandName = (path: string): string =>
  basename(path).replace(WINDOWS_PROGRAM, '').toLowerCase().replaceAll(' ', '-');

const within = (roots: (string | undefined)[], folders: string[]): string[] =>
  roots.flatMap((root) => (root ? folders.map((folder) => join(root, folder)) : []));

/** The stable release of each browser comes first, since its kind's name is to find that one. */
const WINDOWS_FOLDERS = [
  'Google/Chrome/Application',
  'Chromium/Application',
  ...['Beta', 'Dev', 'SxS'].map((channel) => `Google/Chrome ${channel}/Application`),
  ...['', ' Beta', ' Dev', ' SxS'].map((channel) => `Microsoft/Edge${channel}/Application`),
  'Mozilla Firefox',
  'Firefox Developer Edition',
  'Firefox Nightly',
];

const MAC_APPLICATIONS = [
  'Google Chrome',
  'Chromium',
  ...['Beta', 'Dev', 'Canary', 'for Testing'].map((channel) => `Google Chrome ${channel}`),
  ...['', ' Beta', ' Dev', ' Canary'].map((channel) => `Microsoft Edge${channel}`),
  ...['', ' Developer Edition', ' Nightly'].map((channel) => `Firefox${channel}`),
  'Safari Technology Preview',
];

/** Where installers put engines without putting them on PATH. */
function usualFolders(): string[] {
  const { ESVU_PATH, XDG_DATA_HOME, ProgramFiles, LOCALAPPDATA } = process.env;
  const installers = [
    ...within([homedir()], ['.jsvu/bin']),
    ...within([ESVU_PATH], ['bin']),
    ...within([XDG_DATA_HOME, homedir()], ['.esvu/bin']),
  ];
  if (isWindows) {
    const roots = [ProgramFiles, process.env['ProgramFiles(x86)'], LOCALAPPDATA];
    return [...installers, ...WINDOWS_FOLDERS.flatMap((folder) => within(roots, [folder]))];
  }
  if (process.platform !== 'darwin') return installers;
  const roots = ['/Applications', join(homedir(), 'Applications')];
  return [
    ...installers,
    ...MAC_APPLICATIONS.flatMap((name) => within(roots, [`${name}.app/Contents/MacOS`])),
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

/** A name that picks a test release, or one version of an engine that jsvu installs. */
const SPECIAL_BUILD =
  /-(beta|dev|unstable|canary|for-testing|nightly|trunk|devedition|developer-edition)$|^(?!node|bun|deno).*-v?\d/;

/** The ordinary builds come first. */
export function findKind({ binary }: Kind): string[] {
  const rank = (path: string): number => Number(SPECIAL_BUILD.test(commandName(path)));
  return findPrograms((path) => !!binary?.test(commandName(path))).sort((a, b) => rank(a) - rank(b));
}

/** A typed path may leave out a Windows extension, or stop at a macOS application. */
function programAt(path: string): string | undefined {
  // Safari's driver is a part of the system. Only a preview has one of its own.
  if (basename(path) === 'Safari.app') return findKind(kindNamed('safari')!)[0];
  if (path.endsWith('.app')) {
    const name = commandName(path.slice(0, -'.app'.length));
    const programs = filesIn(join(path, 'Contents/MacOS'));
    const named = (prefix: string): string | undefined => programs.find((each) => prefix.startsWith(commandName(each)));
    return named('safaridriver') ?? named(name) ?? programs[0];
  }
  return [...(isWindows ? ['.exe', '.cmd', '.bat'] : []), ''].map((extension) => path + extension).find(existsSync);
}

const WHERE_FROM: Record<string, string> = {
  webkit: 'Its program, WebKitWebDriver, is in the package webkit2gtk-driver of Debian and Ubuntu',
  safari: 'Its program, safaridriver, is part of macOS. Elsewhere, use --engine webkit',
};

export function locate(text: string): string {
  const kind = kindNamed(text);
  const hasName = (path: string): boolean =>
    basename(path) === text || (WINDOWS_PROGRAM.test(path) && commandName(path) === text.toLowerCase());
  const onPath = /[\\/]/.test(text) ? undefined : findPrograms(hasName)[0];
  // A name such as `firefox-nightly` must not be answered with another release.
  const fits = (path: string): boolean => !SPECIAL_BUILD.test(text) || commandName(path) === text;
  const ofKind = kind && findKind(kind).find(fits);
  // A kind's own name comes before a file in this folder, and its other names, such as `chrome`, after.
  const path = onPath ?? (kind?.name === text ? ofKind : undefined) ?? programAt(resolve(typedPath(text))) ?? ofKind;
  if (text && path) return path;
  const advice = WHERE_FROM[kind?.name ?? ''] ?? `The kinds are: ${kindNames.join(', ')}`;
  throw new CannotRun(`there is no engine "${text}" on PATH or at that path. ${advice}`);
}
