// The program's options that would harm the polyfill's module.

import type { ExternalOption, InputOptions, MinimalPluginContext } from 'rollup';
import { EMPTY_ID, POLYFILL_ID } from './module.js';

const OUR_IDS = [POLYFILL_ID, EMPTY_ID];

/** A library often leaves out every import that is no path, and ours is none. */
function bundlingOurs(external: ExternalOption): ExternalOption {
  if (typeof external === 'function') return (id, ...rest) => !OUR_IDS.includes(id) && external(id, ...rest);
  const patterns = [external].flat();
  const matches = (id: string): boolean =>
    patterns.some((pattern) => (typeof pattern === 'string' ? pattern === id : id.search(pattern) >= 0));
  return OUR_IDS.some(matches) ? bundlingOurs(matches) : external;
}

export const withOursBundled = (options: InputOptions): InputOptions =>
  options.external ? { ...options, external: bundlingOurs(options.external) } : options;

/** Rolldown applies this option to every file that it writes, and the helpers would lose their state. */
export function withPropertyWrites(options: InputOptions, context: MinimalPluginContext): InputOptions {
  const treeshake = options.treeshake as { propertyWriteSideEffects?: unknown } | undefined;
  if (treeshake?.propertyWriteSideEffects !== false) return options;
  context.info('treeshake.propertyWriteSideEffects is turned back on, since the polyfill breaks without it.');
  return { ...options, treeshake: { ...treeshake, propertyWriteSideEffects: 'always' } as InputOptions['treeshake'] };
}
