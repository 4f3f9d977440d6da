// The bundles of `iterator-exact/async`.
import type { Bundle } from './bundle.js';

export const asyncBundles: Bundle[] = [];
