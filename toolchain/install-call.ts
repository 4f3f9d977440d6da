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
   * Whether other imports may add lazy methods from another copy, which polyfill/install/family.ts
   * provides for. A plugin is told all the features at once, and is spared those bytes.
   */
  isOneOfSeveral?: boolean;
}

/** Each name that a call may use, but for the methods, and its module. */
const MODULES = {
  installRepairs: 'install/repair',
  installMissing: 'install/missing',
  followFamily: 'install/family',
  joinFamily: 'install/family',
  leadFamilyAfter: 'install/family',
  defineDisposeSymbol: 'install/dispose-symbol',
  StandardHelper: 'objects/helper',
  staticMethod: 'objects/builtin-method',
  prototypeMethod: 'objects/builtin-method',
  disposeMethod: 'objects/builtin-method',
  acceptOtherRealms: 'operations/realms',
};

const isLazy = ({ _isLazy }: Feature): boolean => _isLazy;

/** `code`, with the imports of the names in it. `carried` are the methods that it names. */
const withImports = (code: string, carried: Feature[]): InstallCall => ({
  imports: Object.fromEntries([
    ...Object.entries(MODULES).filter(([name]) => code.includes(name)),
    ...carried.map(({ name }) => [name, `methods/${name}`]),
  ]),
  code,
});

function repairCall(wanted: Feature[], { isOneOfSeveral }: Options): InstallCall {
  // A lazy method may have to replace all the other lazy ones: see polyfill/install/repair.ts.
  const hasLazy = wanted.some(isLazy);
  const carried = features.filter((row) => wanted.includes(row) || (hasLazy && isLazy(row)));
  // No parameter is destructured, which esbuild cannot compile for Safari 14.
  const tests = wanted.map(({ name }) => `feature.name === '${name}'`);
  const fields = [
    `isWanted: (feature) => ${wanted.length === features.length ? 'true' : tests.join(' || ') || 'false'}`,
    `algorithms: { ${carried.map(({ name }) => name).join(', ')} }`,
    `helperPrototype: ${hasLazy ? 'StandardHelper.prototype' : 'undefined'}`,
    'force: false',
  ];
  const call = `installRepairs({ ${fields.join(', ')} })`;
  return withImports(hasLazy && isOneOfSeveral ? `leadFamilyAfter(${call});` : `${call};`, carried);
}

/** What `methodFor` in polyfill/objects/builtin-method.ts does with a row, so that no bundle needs the table. */
function methodCall({ name, length, _isStatic }: Feature, algorithm: string): string {
  if (name === 'dispose') return `disposeMethod(${algorithm})`;
  return `${_isStatic ? 'staticMethod' : 'prototypeMethod'}('${name}', ${algorithm}${length === 1 ? '' : `, ${length}`})`;
}

function missingCall(wanted: Feature[], { isOneOfSeveral }: Options): InstallCall {
  const wants = (name: FeatureName): boolean => wanted.some((row) => row.name === name);
  const enterFamily = features.filter(isLazy).every((row) => wanted.includes(row)) ? 'followFamily' : 'joinFamily';
  const methods = wanted.map((row) =>
    methodCall(row, isLazy(row) && isOneOfSeveral ? `${enterFamily}(${row.name})` : row.name),
  );
  const statements = [`installMissing([${methods.join(', ')}]);`];
  if (wanted.some(isLazy) || wants('from')) statements.push('acceptOtherRealms();');
  if (wants('dispose')) statements.push('defineDisposeSymbol();');
  return withImports(statements.join(' '), wanted);
}

export function installCall(names: readonly FeatureName[], options: Options): InstallCall {
  const wanted = features.filter(({ name }) => names.includes(name));
  return options.repair ? repairCall(wanted, options) : missingCall(wanted, options);
}
