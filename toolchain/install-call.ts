// Source code that installs a choice of features. The generated entries and the plugins are made from it.

import { features, type Feature, type FeatureName } from '../polyfill/features.js';

export interface InstallCall {
  /** For each name that `code` uses, the module under polyfill/ that exports it. */
  imports: Record<string, string>;
  /** ES2015 statements. They name no internal property, since the build shortens those. */
  code: string;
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
function methodCall({ name, length, _isStatic, _isLazy }: Feature): { maker: string; args: string } {
  if (name === 'dispose') return { maker: 'disposeMethod', args: name };
  const algorithm = _isLazy ? `joinFamily(${name})` : name;
  return { maker: _isStatic ? 'staticMethod' : 'prototypeMethod', args: `'${name}', ${length}, ${algorithm}` };
}

function missingCall(wanted: Feature[]): InstallCall {
  const calls = wanted.map(methodCall);
  const hasDispose = wanted.some(({ name }) => name === 'dispose');
  const methods = calls.map(({ maker, args }) => `${maker}(${args})`).join(', ');
  return {
    imports: {
      installMissing: 'install/missing',
      ...(wanted.some(({ _isLazy }) => _isLazy) && { joinFamily: 'install/family' }),
      ...(hasDispose && { defineDisposeSymbol: 'install/dispose-symbol' }),
      ...Object.fromEntries(calls.map(({ maker }) => [maker, 'objects/builtin-method'])),
      ...importsOf(wanted),
    },
    code: `installMissing([${methods}]);${hasDispose ? ' defineDisposeSymbol();' : ''}`,
  };
}

export function installCall(names: readonly FeatureName[], { repair }: { repair: boolean }): InstallCall {
  const wanted = features.filter(({ name }) => names.includes(name));
  return repair ? repairCall(wanted) : missingCall(wanted);
}
