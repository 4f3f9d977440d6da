// core-js-compat says from which version a feature is right. These show where it is there, right or not.

import type { FeatureName } from '../../polyfill/features.js';

/** Engines ship a proposal whole. One that has any of its features right has all of them. */
export const shippedTogether: FeatureName[][] = [
  [
    'Iterator',
    'from',
    'map',
    'filter',
    'take',
    'drop',
    'flatMap',
    'reduce',
    'toArray',
    'forEach',
    'some',
    'every',
    'find',
  ],
  ['zip', 'zipKeyed'],
  ['chunks', 'windows'],
];

interface Sighting {
  features: FeatureName[];
  /** By browserslist name, the first major version in which we have seen them. */
  presentFrom: Record<string, number | undefined>;
}

export const sightings: Sighting[] = [
  // Node 26 has the V8 of Chrome 146.
  { features: ['concat'], presentFrom: { node: 26, chrome: 146, and_chr: 146, android: 146, edge: 146 } },
];
