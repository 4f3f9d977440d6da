// The entries that exist once per feature, made from the table of features.
import { resolve } from 'node:path';
import { features } from '../../polyfill/features.js';

export { features };

const from = (path) => `from ${JSON.stringify(resolve(`build/js/polyfill/${path}.js`))};`;

function autoCode(feature, index) {
  // A lazy method may have to replace the whole family: see install/choose.ts.
  const names = (feature.lazy ? features.filter(({ lazy }) => lazy) : [feature]).map(({ name }) => name);
  return [
    `import { features } ${from('features')}`,
    `import { installFeatures } ${from('install/install-features')}`,
    `import { HelperPrototype } ${from('objects/helper')}`,
    ...names.map((name) => `import { ${name} } ${from(`methods/${name}`)}`),
    `installFeatures([features[${index}]], { ${names.join(', ')} }${feature.lazy ? ', HelperPrototype' : ''});`,
  ].join('\n');
}

export const featureEntries = features
  .flatMap((feature, index) => [
    {
      name: feature.name,
      code: `export { ${feature.name}, ${feature.name} as default } ${from(`methods/${feature.name}`)}`,
    },
    { name: `auto/${feature.name}`, code: autoCode(feature, index) },
  ])
  .map((entry) => ({ ...entry, id: `\0entry:${entry.name}` }));
