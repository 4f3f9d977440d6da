// The source of the entries that exist once per feature, made from the table of features.
import { resolve } from 'node:path';
import { features, type Feature } from '../../polyfill/features.js';
import { installCall } from '../../toolchain/install-call.js';

const from = (path: string): string => `from ${JSON.stringify(resolve(`polyfill/${path}.ts`))};`;

const pureEntry = ({ name }: Feature): string => `export { ${name}, ${name} as default } ${from(`methods/${name}`)}`;

function autoEntry({ name }: Feature): string {
  const { imports, code } = installCall([name], { repair: true });
  return [...Object.entries(imports).map(([used, path]) => `import { ${used} } ${from(path)}`), code].join('\n');
}

/** Each entry's source, by the entry's name. */
export const featureEntries: Record<string, string> = Object.fromEntries(
  features.flatMap((feature) => [
    [feature.name, pureEntry(feature)],
    [`auto/${feature.name}`, autoEntry(feature)],
  ]),
);
