import { createRequire } from 'node:module';
import type { FeatureName } from '../../../polyfill/features.js';
import { CannotRun, causeOf } from '../system/errors.js';
import { featureNames } from '../suite/features.js';
import { parseOptions } from './options.js';
import { requirePeers } from '../system/peers.js';
import { findings, WITHOUT_DATA } from '../targets/findings.js';

interface Browserslist {
  (query: string | undefined, options: { path: string }): string[];
  loadConfig(options: { path: string }): unknown;
}

interface Compat {
  (options: { targets: string; modules: string[] }): { list: string[] };
  modules: string[];
}

const moduleOf = (name: FeatureName): string =>
  'es.iterator.' +
  (name === 'Iterator' ? 'constructor' : name.replace(/[A-Z]/, (letter) => '-' + letter.toLowerCase()));

/** Of each browser, only the oldest version matters. browserslist puts it last. */
const oldestOf = (targets: string[]): string[] => [
  ...new Map(targets.map((target) => [target.split(' ')[0], target])).values(),
];

function needsOf(target: string, compat: Compat): FeatureName[] {
  const [browser, version] = target.split(' ');
  if (WITHOUT_DATA.includes(browser)) return featureNames;
  // A module that this version of core-js-compat has not heard of is one that no target had then.
  const known = featureNames.map(moduleOf).filter((module) => compat.modules.includes(module));
  const { list } = compat({ targets: target, modules: known });
  const faulty = findings.flatMap(({ features, rightFrom }) =>
    (parseInt(version) || Number.MAX_VALUE) < (rightFrom[browser] ?? 0) ? features : [],
  );
  return featureNames.filter(
    (name) => faulty.includes(name) || list.includes(moduleOf(name)) || !known.includes(moduleOf(name)),
  );
}

function resolveQuery(browserslist: Browserslist, query: string | undefined): { source: string; targets: string[] } {
  const options = { path: process.cwd() };
  try {
    const configured = browserslist.loadConfig(options)
      ? "the project's browserslist config"
      : "browserslist's defaults";
    const targets = oldestOf(browserslist(query, options));
    if (!targets.length) throw new Error('it matches no browser');
    return { source: query === undefined ? configured : `"${query}"`, targets };
  } catch (error) {
    throw new CannotRun(
      `cannot use the browserslist ${query === undefined ? 'config' : `query "${query}"`}: ${causeOf(error)}`,
    );
  }
}

function importLines(needed: FeatureName[]): string[] {
  const methods = needed.filter((name) => name !== 'Iterator');
  if (!needed.length) return ['No import is needed.'];
  if (!methods.length || methods.length === featureNames.length - 1) return ["import 'iterator-exact/auto';"];
  return methods.map((name) => `import 'iterator-exact/auto/${name}';`);
}

export function targets(args: string[]): number {
  const { positionals } = parseOptions(args, {}, true);
  const [browserslist, compat] = requirePeers('targets', ['browserslist', 'core-js-compat']).map((folder): unknown =>
    createRequire(__filename)(folder),
  );
  const { source, targets } = resolveQuery(browserslist as Browserslist, positionals.join(' ') || undefined);
  const needs = targets.map((target) => ({ target, features: needsOf(target, compat as Compat) }));
  const rows = featureNames.map((name) => ({
    name,
    by: needs.filter(({ features }) => features.includes(name)).map(({ target }) => target),
  }));
  const describe = (by: string[]): string =>
    !by.length ? 'not needed' : `needed by ${by.length === targets.length ? 'all' : by.join(', ')}`;
  console.log(
    [
      `Oldest targets in ${source}: ${targets.join(', ')}`,
      '',
      ...rows.map(({ name, by }) => `  ${name.padEnd(10)}${describe(by)}`),
      '',
      ...importLines(rows.filter(({ by }) => by.length).map(({ name }) => name)),
    ].join('\n'),
  );
  return 0;
}
