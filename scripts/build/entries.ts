// The entries that exist once per feature, made from the table of features.
import { resolve } from 'node:path';
import { features, type Feature } from '../../polyfill/features.js';

const from = (path: string): string => `from ${JSON.stringify(resolve(`build/js/polyfill/${path}.js`))};`;

function autoCode(feature: Feature): string {
  // A lazy method may have to replace the whole family: see install/choose.ts.
  const names = (feature._isLazy ? features.filter(({ _isLazy }) => _isLazy) : [feature]).map(({ name }) => name);
  return [
    `import { installFeatures } ${from('install/install-features')}`,
    `import { StandardHelper } ${from('objects/helper')}`,
    ...names.map((name) => `import { ${name} } ${from(`methods/${name}`)}`),
    `installFeatures(({ name }) => name === '${feature.name}', { ${names.join(', ')} }${feature._isLazy ? ', StandardHelper.prototype' : ''});`,
  ].join('\n');
}

export const featureEntries = features
  .flatMap((feature) => [
    {
      name: feature.name,
      code: `export { ${feature.name}, ${feature.name} as default } ${from(`methods/${feature.name}`)}`,
    },
    { name: `auto/${feature.name}`, code: autoCode(feature) },
  ])
  .map((entry) => ({ ...entry, id: `\0entry:${entry.name}` }));
