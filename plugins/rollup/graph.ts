// The hooks that make every entry import the polyfill first, and give it a chunk where it needs one.

import { isAbsolute } from 'node:path';
import type { Plugin, PluginContext } from 'rollup';
import { edit } from '../code/edit.js';
import { isHostModule } from '../code/specifiers.js';
import { mayBeCommonJs } from '../code/tokens.js';
import { isRolldown, type Build } from './build.js';
import { withOwnChunk } from './chunking.js';
import { isProgram } from './entries.js';
import { isOurs, somePluginHas } from './host.js';
import { loadingLine, POLYFILL_ID } from './module.js';

const hasSeveralEntries = (context: PluginContext): boolean =>
  (context.getModuleInfo(POLYFILL_ID)?.importers.length ?? 0) > 1;

/** A module of the build itself has a path or a virtual name, and code. */
const hasExternals = (context: PluginContext): boolean =>
  [...context.getModuleIds()].some(
    (id) => !isAbsolute(id) && !id.startsWith('\0') && !isHostModule(id) && !context.getModuleInfo(id)?.code,
  );

type GraphHooks = Pick<Plugin, 'transform' | 'resolveDynamicImport' | 'buildEnd' | 'outputOptions'>;

export function graphHooks(build: Build): GraphHooks {
  // A wrong guess here costs a file or a copy, and no more: placement.ts looks at the chunks that were really made.
  const graph = { hasSeveralEntries: false, hasExternals: false, hasDynamicImports: false };
  return {
    transform: {
      // After the plugins that compile to JavaScript.
      order: 'post',
      filter: build.filters.entries,
      handler(code, id) {
        if (!this.getModuleInfo(id)?.isEntry || !isProgram(id, code)) return null;
        if (isRolldown(this) && mayBeCommonJs(id, code)) return null;
        const setting = build.settingOf(this);
        const first = loadingLine(setting);
        // A config may name our plugin twice.
        return setting.bundlesTypes || code.includes(first) ? null : edit(code, { first, withMap: true });
      },
    },
    resolveDynamicImport: {
      order: 'pre',
      handler() {
        graph.hasDynamicImports = true;
        return null;
      },
    },
    buildEnd(error) {
      if (!error)
        Object.assign(graph, { hasSeveralEntries: hasSeveralEntries(this), hasExternals: hasExternals(this) });
    },
    outputOptions: {
      order: 'post',
      handler(options) {
        build.defersModules ||= 'strictExecutionOrder' in options && options.strictExecutionOrder === true;
        const isNeeded = (): boolean => {
          const { isWorker, keepsFormat, pageNeedsChunk } = build.settingOf(this);
          if (pageNeedsChunk || graph.hasSeveralEntries || (graph.hasDynamicImports && !isWorker)) return true;
          // Babel may make a UMD script of the only chunk, and that could not load another.
          return graph.hasExternals && keepsFormat && !somePluginHas(options.plugins, 'renderChunk', isOurs);
        };
        return withOwnChunk(options, { isRolldown: isRolldown(this), isNeeded });
      },
    },
  };
}
