import { features, type FeatureName } from '../../polyfill/features.js';

export const featureNames: FeatureName[] = ['Iterator', ...features.map(({ name }) => name)];
