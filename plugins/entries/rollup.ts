import type { Options } from '../polyfill/options.js';
import { planFor } from '../polyfill/plan.js';
import { rollupPlugins } from '../rollup/plugin.js';

/** A plugin for Rollup and Rolldown that installs the iterator helpers before any other code runs. */
export default function iteratorExact(options?: Options): { name: string } {
  return rollupPlugins(planFor(options))[0];
}
