// The source of the entries that are made from the table of features.
import { resolve } from 'node:path';
import { features, type Feature, type FeatureName } from '../../polyfill/features.js';
import { installCall } from '../../toolchain/install-call.js';

const from = (path: string): string => `from ${JSON.stringify(resolve(`polyfill/${path}.ts`))};`;

const pureEntry = ({ name }: Feature): string => `export { ${name}, ${name} as default } ${from(`methods/${name}`)}`;

function installingEntry(names: FeatureName[], { repair }: { repair: boolean }): string {
  const { imports, code } = installCall(names, { repair, isOneOfSeveral: true });
  return [...Object.entries(imports).map(([used, path]) => `import { ${used} } ${from(path)}`), code].join('\n');
}

/** Each entry's source, by the entry's name. */
export const featureEntries: Record<string, string> = Object.fromEntries(
  features.flatMap((feature) => [
    [feature.name, pureEntry(feature)],
    [`auto/${feature.name}`, installingEntry([feature.name], { repair: true })],
    [`missing/${feature.name}`, installingEntry([feature.name], { repair: false })],
  ]),
);

/** The source of `missing`. With each method spelled out, it does without the table. */
export const missingEntry = installingEntry(
  features.map(({ name }) => name),
  { repair: false },
);
