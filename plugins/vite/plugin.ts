import type { OutputBundle } from 'rollup';
import type { Plugin } from 'vite';
import { lacksPolyfill } from '../code/tokens.js';
import type { Plan } from '../polyfill/plan.js';
import { copiedScript } from '../polyfill/warnings.js';
import { chunksOf } from '../rollup/bundle.js';
import { rollupPlugins } from '../rollup/plugin.js';
import { devServerPlugins } from './dev-server.js';
import { pagePlugins } from './page.js';
import { hostFor, type Project } from './project.js';

const TOO_OLD =
  'iterator-exact: the plugin needs Vite 5 or later. On this version workers get no polyfill, ' +
  'so import iterator-exact/auto first in each.';

/** Vite embeds a small file that is referred to by URL. */
const embedsScript = (code: string): boolean =>
  [...code.matchAll(/data:text\/javascript;base64,([\w+/]+)/g)].some(([, data]) =>
    lacksPolyfill(Buffer.from(data, 'base64')),
  );

const finishing: Plugin = {
  name: 'iterator-exact:finish',
  apply: 'build',
  generateBundle: {
    order: 'pre',
    handler(_, bundle) {
      for (const chunk of chunksOf(bundle as unknown as OutputBundle)) {
        // Vite's own plugins expect this of every chunk, and one that we emit ready-made lacks it.
        (chunk as { viteMetadata?: object }).viteMetadata ??= { importedAssets: new Set(), importedCss: new Set() };
        if (embedsScript(chunk.code)) this.warn(copiedScript(`a data URL in ${chunk.fileName}`));
      }
    },
  },
};

export function vitePlugins(plan: Plan): Plugin[] {
  const project = { pageNeedsChunk: false } as Project;
  const forBuilds = (kind: { isWorker: boolean }): Plugin[] =>
    rollupPlugins(plan, hostFor(project, kind)).map((plugin) => ({ ...(plugin as Plugin), apply: 'build' }));
  const own = [
    ...forBuilds({ isWorker: false }),
    ...devServerPlugins(plan, project),
    ...(plan.needed.length ? [finishing, ...pagePlugins(plan, project)] : []),
  ];

  const settings: Plugin = {
    name: 'iterator-exact:settings',
    // Each worker is a build of its own.
    config: () => ({ worker: { plugins: () => forBuilds({ isWorker: true }) } }),
    configResolved: {
      order: 'pre',
      handler(config) {
        project.config = config;
        if (Array.isArray(config.worker.plugins)) config.logger.warn(TOO_OLD);
        // SvelteKit writes its own pages, and warns of any plugin that would change Vite's.
        if (!config.plugins.some(({ name }) => name.startsWith('vite-plugin-sveltekit'))) return;
        for (const plugin of own) delete plugin.transformIndexHtml;
      },
    },
  };
  return [settings, ...own];
}
