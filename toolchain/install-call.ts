// Source code that installs a choice of features. The generated entries and the plugins are made from it.

import { features, type Feature, type FeatureName } from '../polyfill/features.js';

export interface InstallCall {
  /** For each name that `code` uses, the module under polyfill/ that exports it. */
  imports: Record<string, string>;
  /** ES2015 statements. They name no internal property, since the build shortens those. */
  code: string;
}

interface Options {
  repair: boolean;
  /**
   * Whether later imports may add further lazy methods from another copy, which polyfill/install/family.ts
   * provides for. A plugin is told all the features at once, and is spared those bytes.
   */
  isOneOfSeveral?: boolean;
}

const importsOf = (rows: Feature[]): InstallCall['imports'] =>
  Object.fromEntries(rows.map(({ name }) => [name, `methods/${name}`]));

function repairCall(wanted: Feature[]): InstallCall {
  // A lazy method may have to replace all the other lazy ones: see polyfill/install/repair.ts.
  const hasLazy = wanted.some(({ _isLazy }) => _isLazy);
  const carried = features.filter((row) => wanted.includes(row) || (hasLazy && row._isLazy));
  const test =
    wanted.length === features.length ? 'true' : wanted.map(({ name }) => `name === '${name}'`).join(' || ') || 'false';
  const fields = [
    `isWanted: ({ name }) => ${test}`,
    `algorithms: { ${carried.map(({ name }) => name).join(', ')} }`,
    hasLazy ? 'family' : 'family: undefined',
    'force: false',
  ];
  return {
    imports: { installRepairs: 'install/repair', ...(hasLazy && { family: 'install/family' }), ...importsOf(carried) },
    code: `installRepairs({ ${fields.join(', ')} });`,
  };
}

/** What `methodFor` in polyfill/objects/builtin-method.ts does with a row, so that no bundle needs the table. */
function methodCall(
  { name, length, _isStatic }: Feature,
  { joinsFamily }: { joinsFamily: boolean },
): { maker: string; args: string } {
  if (name === 'dispose') return { maker: 'disposeMethod', args: name };
  const algorithm = joinsFamily ? `joinFamily(${name})` : name;
  return {
    maker: _isStatic ? 'staticMethod' : 'prototypeMethod',
    args: `'${name}', ${algorithm}${length === 1 ? '' : `, ${length}`}`,
  };
}

function missingCall(wanted: Feature[], { isOneOfSeveral = false }: Options): InstallCall {
  const joinsFamily = ({ _isLazy }: Feature): boolean => _isLazy && isOneOfSeveral;
  const calls = wanted.map((row) => methodCall(row, { joinsFamily: joinsFamily(row) }));
  /** Steps that only some methods need, and their modules. */
  const finishing = {
    ...(wanted.some(({ name, _isLazy }) => _isLazy || name === 'from') && { acceptOtherRealms: 'operations/realms' }),
    ...(wanted.some(({ name }) => name === 'dispose') && { defineDisposeSymbol: 'install/dispose-symbol' }),
  };
  const methods = calls.map(({ maker, args }) => `${maker}(${args})`).join(', ');
  return {
    imports: {
      installMissing: 'install/missing',
      ...(wanted.some(joinsFamily) && { joinFamily: 'install/family' }),
      ...Object.fromEntries(calls.map(({ maker }) => [maker, 'objects/builtin-method'])),
      ...importsOf(wanted),
      ...finishing,
    },
    code: [`installMissing([${methods}]);`, ...Object.keys(finishing).map((step) => `${step}();`)].join(' '),
  };
}

export function installCall(names: readonly FeatureName[], options: Options): InstallCall {
  const wanted = features.filter(({ name }) => names.includes(name));
  return options.repair ? repairCall(wanted) : missingCall(wanted, options);
}
