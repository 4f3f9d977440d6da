import { createRequire } from 'node:module';
import type { FeatureName } from '../../polyfill/features.js';
import { featureNames } from '../feature-names.js';
import { findings } from './findings.js';
import { shippedTogether, sightings } from './presence.js';
import { versionOf } from './query.js';

interface Compat {
  (options: { targets: Record<string, string>; modules: string[] }): { list: string[] };
  modules: string[];
}

const browserOf = (target: string): string => target.split(' ')[0];

const majorOf = (target: string): number => parseInt(versionOf(target));

const moduleOf = (name: FeatureName): string =>
  'es.iterator.' +
  (name === 'Iterator' ? 'constructor' : name.replace(/[A-Z]/, (letter) => '-' + letter.toLowerCase()));

/** The features that core-js-compat does not call right in a target, be they absent or faulty. */
function notRightIn(target: string, folder: string): FeatureName[] {
  const compat = createRequire(import.meta.url)(folder) as Compat;
  // A module that this version of core-js-compat has not heard of is one that no target had then.
  const known = featureNames.map(moduleOf).filter((module) => compat.modules.includes(module));
  // Not as a query, which would fail for a version that is newer than the data. Of a browser that it
  // has no data for, core-js-compat says that all is needed.
  const { list } = compat({ targets: { [browserOf(target)]: versionOf(target) }, modules: known });
  return featureNames.filter((name) => list.includes(moduleOf(name)) || !known.includes(moduleOf(name)));
}

/** The features that one version of one browser lacks or has wrong. `folder` is that of core-js-compat. */
export function needsOf(target: string, folder: string): FeatureName[] {
  const notRight = notRightIn(target, folder);
  const faulty = findings.flatMap(({ features, rightFrom }) =>
    majorOf(target) < (rightFrom[browserOf(target)] ?? 0) ? features : [],
  );
  return featureNames.filter((name) => faulty.includes(name) || notRight.includes(name));
}

/** The features that it does not have at all. One counts as absent unless something shows that it is there. */
export function lacksOf(target: string, folder: string): FeatureName[] {
  const notRight = notRightIn(target, folder);
  const present = [
    ...shippedTogether.filter((group) => group.some((name) => !notRight.includes(name))).flat(),
    ...sightings.flatMap(({ features, presentFrom }) =>
      majorOf(target) >= (presentFrom[browserOf(target)] ?? Infinity) ? features : [],
    ),
  ];
  return notRight.filter((name) => !present.includes(name));
}
