// What our plugins for Vite share, and what they tell the Rollup plugin of Vite.

import type { ResolvedConfig } from 'vite';
import { enginesOf, type Host } from '../rollup/host.js';

export interface Project {
  /** Known once Vite has resolved it. */
  config: ResolvedConfig;
  /** Some page has a script that is not bundled and may use a helper. */
  pageNeedsChunk: boolean;
}

/** That plugin makes a second output from the same modules, for old browsers. */
export const hasLegacyPlugin = ({ plugins }: ResolvedConfig): boolean =>
  plugins.some(({ name }) => name.startsWith('vite:legacy-'));

interface Context {
  environment?: { config: Pick<ResolvedConfig, 'build'> & { consumer: string } };
}

export const hostFor =
  (project: Project, { isWorker }: { isWorker: boolean }): Host =>
  ({ environment }: Context) => {
    // From Vite 6, a client and a server each have options of their own.
    const { target, ssr, lib } = (environment?.config ?? project.config).build;
    const isServer = Boolean(ssr) || environment?.config.consumer === 'server';
    const isFinal = isWorker || !(isServer || lib);
    return {
      target: enginesOf(target),
      isFinal,
      isWorker,
      pageNeedsChunk: isFinal && !isWorker && project.pageNeedsChunk,
      keepsFormat: true,
      isLegacy: ({ fileName }) => fileName.includes('-legacy') && hasLegacyPlugin(project.config),
    };
  };
