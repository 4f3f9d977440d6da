// Packages that some commands and options borrow from the user's project.
//
// Their versions are checked here and not in package.json. To satisfy a range there, even an optional one, npm
// refuses the install or updates the user's own tools.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { CannotRun } from './errors.js';

interface Versions {
  oldest: string;
  /** The only major version that will do, if the next may change what we read. */
  major?: number;
}

const PEERS = {
  browserslist: { oldest: '4.21.0', major: 4 },
  'core-js-compat': { oldest: '3.52.0', major: 3 },
  esbuild: { oldest: '0.17.0' },
  'test262-harness': { oldest: '10.0.0', major: 10 },
} satisfies Record<string, Versions>;

type PeerName = keyof typeof PEERS;

interface Copy {
  folder: string;
  version: string;
}

/** The paths of a file in a package, as the user's project finds it and then as we do. */
function resolveFrom(project: string, request: string): string[] {
  return [resolve(project, 'package.json'), import.meta.url].flatMap((importer) => {
    try {
      return [createRequire(importer).resolve(request)];
    } catch {
      return [];
    }
  });
}

export const findPeer = (request: string): string | undefined => resolveFrom(process.cwd(), request)[0];

const copiesOf = (name: PeerName, project: string): Copy[] =>
  resolveFrom(project, `${name}/package.json`).map((manifest) => {
    const { version = 'of no version' } = JSON.parse(readFileSync(manifest, 'utf8').trim()) as Partial<Copy>;
    return { folder: dirname(manifest), version };
  });

function suits(version: string, { oldest, major }: Versions): boolean {
  const isNewEnough = /^\d/.test(version) && version.localeCompare(oldest, 'en', { numeric: true }) >= 0;
  return isNewEnough && (major === undefined || parseInt(version) === major);
}

/** What to ask the user for, in words and as an argument of `npm install`. */
function requestFor(name: PeerName, found: Copy | undefined): { need: string; argument: string } {
  if (!found) return { need: name, argument: name };
  const { oldest, major }: Versions = PEERS[name];
  return {
    need: `${name} ${oldest} or ${major ? `a later ${major}.x` : 'later'} (found ${found.version})`,
    argument: `${name}@${major ?? 'latest'}`,
  };
}

/** The packages' folders, or an error that says what to install or update. */
export function requirePeers(purpose: string, names: PeerName[], project = process.cwd()): string[] {
  const folders: string[] = [];
  const requests = [];
  for (const name of names) {
    const copies = copiesOf(name, project);
    const suitable = copies.find(({ version }) => suits(version, PEERS[name]));
    if (suitable) folders.push(suitable.folder);
    else requests.push(requestFor(name, copies[0]));
  }
  if (requests.length) {
    const needs = requests.map(({ need }) => need).join(' and ');
    const command = ['npm install --save-dev', ...requests.map(({ argument }) => argument)].join(' ');
    throw new CannotRun(`${purpose} needs ${needs}. Run: ${command}`);
  }
  return folders;
}
