import type { FeatureName } from '../../../polyfill/features.js';
import { jsonDocument } from '../reporters/json.js';
import { featureNames } from '../../../toolchain/feature-names.js';
import { requirePeers } from '../../../toolchain/peers.js';
import { needsOf } from '../../../toolchain/targets/needs.js';
import { resolveQuery } from '../../../toolchain/targets/query.js';
import { formatOptions, parseOptions, wantsJson } from './options.js';

/** The entries that install these features. Each also installs `Iterator` itself. */
function entriesFor(needed: FeatureName[]): string[] {
  const methods = needed.filter((name) => name !== 'Iterator');
  if (!needed.length) return [];
  if (!methods.length || methods.length === featureNames.length - 1) return ['iterator-exact/auto'];
  return methods.map((name) => `iterator-exact/auto/${name}`);
}

export function targets(args: string[]): number {
  const { values, positionals } = parseOptions(args, { ...formatOptions, env: { type: 'string' } }, true);
  const asJson = wantsJson(values);
  const [browserslist, compat] = requirePeers('targets', ['browserslist', 'core-js-compat']);
  const query = positionals.join(' ') || undefined;
  const { source, targets } = resolveQuery({ browserslist, compat }, query, values.env);
  const needs = targets.map((target) => ({ target, features: needsOf(target, compat) }));
  const rows = featureNames.map((name) => ({
    name,
    by: needs.filter(({ features }) => features.includes(name)).map(({ target }) => target),
  }));
  const imports = entriesFor(rows.filter(({ by }) => by.length).map(({ name }) => name));

  if (asJson) {
    const features = Object.fromEntries(rows.map(({ name, by }) => [name, { needed: by.length > 0, by }]));
    process.stdout.write(jsonDocument({ query: query ?? null, env: values.env ?? null, targets, features, imports }));
    return 0;
  }
  const describe = (by: string[]): string =>
    !by.length ? 'not needed' : `needed by ${by.length === targets.length ? 'all' : by.join(', ')}`;
  console.log(
    [
      `Oldest targets in ${source}: ${targets.join(', ')}`,
      '',
      ...rows.map(({ name, by }) => `  ${name.padEnd(10)}${describe(by)}`),
      '',
      ...(imports.length ? imports.map((entry) => `import '${entry}';`) : ['No import is needed.']),
    ].join('\n'),
  );
  return 0;
}
