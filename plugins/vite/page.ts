// A page's bundled modules import the polyfill. A script that is not bundled needs a tag before it.

import type { OutputBundle } from 'rollup';
import type { Plugin, ResolvedConfig } from 'vite';
import type { Plan } from '../polyfill/plan.js';
import { scriptFor } from '../polyfill/script.js';
import { statementOf } from '../polyfill/statement.js';
import { needsLowering } from '../polyfill/syntax.js';
import { earlierScript } from '../polyfill/warnings.js';
import { chunksOf } from '../rollup/bundle.js';
import { enginesOf } from '../rollup/host.js';
import { isPolyfillChunk } from '../rollup/placement.js';
import { hasLegacyPlugin, type Project } from './project.js';
import { needyScriptsOf, type PageScript } from './scripts.js';
import { siteOf, urlOf } from './site.js';

/** Where the tag must go, if the page needs one. It holds up painting only for a script that may run early. */
const placeIn = (needy: PageScript[]): PageScript | undefined =>
  needy.find(({ isDeferred }) => !isDeferred) ?? needy[0];

/** Vite's own tags have `crossorigin` too. Without it, a CDN's cached answer could fail the modules' import. */
const tagFor = (url: string, { isDeferred }: PageScript): string =>
  `<script${isDeferred ? ' defer' : ''} crossorigin src="${url.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"></script>`;

/** The polyfill's chunk is also a classic script, unless a compiler has given it an import or a wrapper. */
const classicChunkOf = (bundle: OutputBundle): string | undefined =>
  chunksOf(bundle).find((chunk) => isPolyfillChunk(chunk) && !chunk.imports.length && !chunk.exports.length)?.fileName;

/** The part of a plugin's context that Rollup and Rolldown agree on. */
interface Emitter {
  emitFile(asset: { type: 'asset'; name: string; source: string }): string;
  getFileName(reference: string): string;
}

function emitScript(context: Emitter, plan: Plan, config: ResolvedConfig): string {
  const lowered = hasLegacyPlugin(config) || needsLowering([...plan.engines, ...enginesOf(config.build.target)]);
  const source = statementOf(scriptFor(plan, { lowered }));
  return context.getFileName(context.emitFile({ type: 'asset', name: 'iterator-exact.js', source }));
}

export function pagePlugins(plan: Plan, project: Project): Plugin[] {
  let output: { context: Emitter; isOneFile: boolean };
  const asWritten: Plugin = {
    name: 'iterator-exact:page-source',
    apply: 'build',
    transformIndexHtml: {
      order: 'pre',
      async handler(html, { path }) {
        const site = siteOf(path.slice(1), project.config);
        if ((await needyScriptsOf(html, site)).length) project.pageNeedsChunk = true;
      },
    },
  };
  const asBuilt: Plugin = {
    name: 'iterator-exact:page',
    apply: 'build',
    generateBundle: {
      order: 'pre',
      handler({ inlineDynamicImports, codeSplitting }) {
        output = { context: this, isOneFile: inlineDynamicImports || codeSplitting === false };
      },
    },
    transformIndexHtml: {
      order: 'post',
      async handler(html, { path, bundle: files }) {
        const { config } = project;
        const [page, bundle] = [path.slice(1), files as unknown as OutputBundle];
        const site = siteOf(page, config, bundle);
        const place = placeIn(await needyScriptsOf(html, site));
        if (!place) return html;
        if (output.isOneFile) {
          config.logger.warn(`iterator-exact: ${earlierScript(page)}`);
          return html;
        }
        const file = (!hasLegacyPlugin(config) && classicChunkOf(bundle)) || emitScript(output.context, plan, config);
        return html.slice(0, place.at) + tagFor(urlOf(file, page, config), place) + html.slice(place.at);
      },
    },
  };
  return [asWritten, asBuilt];
}
