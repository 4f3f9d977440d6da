// Source code that installs a choice of features. The entries for one feature and the plugins are made from it.

import { features, type FeatureName } from '../polyfill/features.js';

export interface InstallCall {
  /** For each name that `code` uses, the module under polyfill/ that exports it. */
  imports: Record<string, string>;
  /** ES2015 statements. They name no internal property, since the build shortens those. */
  code: string;
}

export function installCall(names: readonly FeatureName[], { repair }: { repair: boolean }): InstallCall {
  if (!repair) throw new Error('only the installer that repairs exists');
  const wanted = features.filter(({ name }) => names.includes(name));
  // A lazy method may have to replace all the other lazy ones: see polyfill/install/choose.ts.
  const hasLazy = wanted.some(({ _isLazy }) => _isLazy);
  const methods = features.filter((row) => wanted.includes(row) || (hasLazy && row._isLazy)).map(({ name }) => name);
  const isWanted =
    wanted.length === features.length ? 'true' : wanted.map(({ name }) => `name === '${name}'`).join(' || ') || 'false';
  return {
    imports: {
      installFeatures: 'install/install-features',
      ...(hasLazy && { StandardHelper: 'objects/helper' }),
      ...Object.fromEntries(methods.map((name) => [name, `methods/${name}`])),
    },
    code: `installFeatures(({ name }) => ${isWanted}, { ${methods.join(', ')} }${hasLazy ? ', StandardHelper.prototype' : ''});`,
  };
}
