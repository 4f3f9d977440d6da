// What the plugin must know of the tool that runs it. Vite answers for itself, and plain Rollup or Rolldown here.

import type { InputOptions, RenderedChunk } from 'rollup';

export interface Setting {
  /** The engines that the tool compiles for. */
  target: string[];
  /** The output goes to browsers as it is. Any other may be bundled again. */
  isFinal: boolean;
  /** A page loads the polyfill's chunk by a tag of its own. */
  pageNeedsChunk: boolean;
  /** An entry that imports nothing must stay so, even if it has exports. */
  isWorker: boolean;
  /** No plugin turns an ES chunk into another format. */
  keepsFormat: boolean;
  /** The entries are compiled to declarations, which only look like JavaScript while they are bundled. */
  bundlesTypes: boolean;
  /** Whether a chunk is compiled for older engines than `target`. */
  isLegacy(chunk: RenderedChunk): boolean;
}

/** Given a hook's `this`, tells what differs from the plain setting. */
export type Host = (context: object) => Partial<Setting>;

/** A target as Vite and Rolldown take it. */
export const enginesOf = (target: string | string[] | false | undefined): string[] =>
  [target || []].flat().flatMap((list) => list.split(/\s*,\s*/));

/** The plugins of a config, which may be nested. */
const listOf = (plugins: unknown): { name?: string }[] => [plugins].flat(10).filter(Boolean) as { name?: string }[];

/** A plugin that is still a promise could have any hook. */
export const somePluginHas = (plugins: unknown, hook: string, isKnown: (name: string) => boolean): boolean =>
  listOf(plugins).some((plugin) => plugin instanceof Promise || (hook in plugin && !isKnown(plugin.name ?? '')));

export const isOurs = (name: string): boolean => name.startsWith('iterator-exact');

export const plainSetting = (options: InputOptions & { transform?: { target?: string | string[] } }): Setting => ({
  // Only Rolldown has a target.
  target: enginesOf(options.transform?.target),
  isFinal: false,
  pageNeedsChunk: false,
  isWorker: false,
  keepsFormat: !somePluginHas(options.plugins, 'renderChunk', isOurs),
  bundlesTypes: listOf(options.plugins).some(({ name }) => name === 'dts'),
  isLegacy: () => false,
});
