import { createRequire } from 'node:module';
import type { FeatureName } from '../../polyfill/features.js';
import { featureNames } from '../feature-names.js';
import { findings } from './findings.js';
import { versionOf } from './query.js';

interface Compat {
  (options: { targets: Record<string, string>; modules: string[] }): { list: string[] };
  modules: string[];
}

const moduleOf = (name: FeatureName): string =>
  'es.iterator.' +
  (name === 'Iterator' ? 'constructor' : name.replace(/[A-Z]/, (letter) => '-' + letter.toLowerCase()));

/** The features that one version of one browser lacks or has wrong. `folder` is that of core-js-compat. */
export function needsOf(target: string, folder: string): FeatureName[] {
  const compat = createRequire(import.meta.url)(folder) as Compat;
  const [browser] = target.split(' ');
  const version = versionOf(target);
  // A module that this version of core-js-compat has not heard of is one that no target had then.
  const known = featureNames.map(moduleOf).filter((module) => compat.modules.includes(module));
  // Not as a query, which would fail for a version that is newer than the data. Of a browser that it
  // has no data for, core-js-compat says that all is needed.
  const { list } = compat({ targets: { [browser]: version }, modules: known });
  const faulty = findings.flatMap(({ features, rightFrom }) =>
    parseInt(version) < (rightFrom[browser] ?? 0) ? features : [],
  );
  return featureNames.filter(
    (name) => faulty.includes(name) || list.includes(moduleOf(name)) || !known.includes(moduleOf(name)),
  );
}
