// From a browserslist query or config to the oldest version of each browser in it.

import { createRequire } from 'node:module';
import { join } from 'node:path';
import { CannotRun, causeOf, warn } from '../errors.js';

interface Options {
  path: string;
  env: string | undefined;
  mobileToDesktop: boolean;
}

interface Browserslist {
  (query: string | string[] | undefined, options: Options): string[];
  loadConfig(options: Options): string | string[] | undefined;
  findConfig(path: string): Record<string, unknown> | undefined;
}

/** The first version of a range. One with no number, as Safari's `TP`, is newer than any that has one. */
export const versionOf = (target: string): string => /\s(\d[\d.]*)/.exec(target)?.[1] ?? '999999999';

function oldestOf(targets: string[]): string[] {
  const newestFirst = [...targets].sort((a, b) => versionOf(b).localeCompare(versionOf(a), 'en', { numeric: true }));
  return [...new Map(newestFirst.map((target) => [target.split(' ')[0], target])).values()].sort();
}

/** browserslist would fall back on the defaults in silence. */
function warnOfUnknownEnv(browserslist: Browserslist, { path, env }: Options): void {
  if (!env || process.env.BROWSERSLIST_CONFIG) return;
  const known = Object.keys(browserslist.findConfig(path) ?? {}).filter((name) => name !== 'defaults');
  if (process.env.BROWSERSLIST) warn('--env has no effect while the variable BROWSERSLIST is set');
  else if (!known.includes(env)) {
    warn(
      `the browserslist config has no environment "${env}", so its defaults count. It has: ${known.join(', ') || 'none'}`,
    );
  }
}

/** core-js-compat may have a browserslist of its own, with other data, and then its reading counts too. */
function asCompatReads(
  folder: string,
  own: Browserslist,
  query: string | string[] | undefined,
  options: Options,
): string[] {
  try {
    const theirs = createRequire(join(folder, 'package.json'))('browserslist') as Browserslist;
    return theirs === own ? [] : theirs(query, options);
  } catch {
    return [];
  }
}

/** `folders` are those of the two packages. */
export function resolveQuery(
  folders: { browserslist: string; compat: string },
  query: string | undefined,
  env: string | undefined,
): { source: string; targets: string[] } {
  const browserslist = createRequire(import.meta.url)(folders.browserslist) as Browserslist;
  // Without mobileToDesktop, a mobile browser has only its newest version, whatever range is asked for.
  const options = { path: process.cwd(), env, mobileToDesktop: true };
  try {
    if (query === undefined) warnOfUnknownEnv(browserslist, options);
    const given = query ?? browserslist.loadConfig(options);
    if (/[\0\ufffd]/.test(String(given))) throw new Error('browserslist reads only UTF-8; save it as that');
    const targets = oldestOf([
      ...browserslist(given, options),
      ...asCompatReads(folders.compat, browserslist, given, options),
    ]);
    if (!targets.length)
      throw new Error(given?.length === 0 ? 'it has no query for this environment' : 'it matches no browser');
    const config = given ? `the project's browserslist config${env ? ` for ${env}` : ''}` : "browserslist's defaults";
    return { source: query === undefined ? config : `"${query}"`, targets };
  } catch (error) {
    throw new CannotRun(
      `cannot use the browserslist ${query === undefined ? 'config' : `query "${query}"`}: ${causeOf(error)}`,
    );
  }
}
