import { features, type FeatureName } from '../polyfill/features.js';

export const featureNames: FeatureName[] = ['Iterator', ...features.map(({ name }) => name)];

export const isFeatureName = (name: string): name is FeatureName => (featureNames as string[]).includes(name);
