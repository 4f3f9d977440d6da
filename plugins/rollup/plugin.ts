// For Rollup, Rolldown and Vite's builds. The polyfill is a module that every entry imports first.

import type { InputOptions, MinimalPluginContext, Plugin } from 'rollup';
import { asksForLowered, isCovered } from '../polyfill/own-imports.js';
import type { Plan } from '../polyfill/plan.js';
import { scriptFor } from '../polyfill/script.js';
import { findEs5Engine } from '../polyfill/syntax.js';
import { copiedScript, es5Target, tooOld } from '../polyfill/warnings.js';
import { Build, isRolldown } from './build.js';
import { uncoveredScriptsOf } from './bundle.js';
import { narrow } from './filters.js';
import { graphHooks } from './graph.js';
import { plainSetting, type Host } from './host.js';
import { EMPTY_ID, moduleOf, POLYFILL_ID } from './module.js';
import { withOursBundled, withPropertyWrites } from './options.js';
import { renderHooks } from './render.js';

const NAME = 'iterator-exact';

function moduleHooks(build: Build): Pick<Plugin, 'resolveId' | 'load'> {
  return {
    resolveId: {
      order: 'pre',
      filter: build.filters.requests,
      handler(request) {
        if (request === POLYFILL_ID) return { id: POLYFILL_ID, moduleSideEffects: true };
        if (!isCovered(build.plan, request)) return null;
        build.importsLowered ||= asksForLowered(request);
        return { id: EMPTY_ID, moduleSideEffects: false };
      },
    },
    load: {
      order: 'pre',
      filter: build.filters.modules,
      handler(id) {
        if (id === EMPTY_ID) return 'export {};';
        if (id !== POLYFILL_ID) return null;
        const script = scriptFor(build.plan, { lowered: build.hasOldTarget(this) });
        // The program's own rules for tree shaking do not hold for our code.
        return { code: moduleOf(script, build.settingOf(this)), moduleSideEffects: 'no-treeshake' };
      },
    },
  };
}

function checkVersion(context: MinimalPluginContext): void {
  const version = context.meta.rollupVersion;
  if (!isRolldown(context) && version.localeCompare('3.23', 'en', { numeric: true }) < 0) {
    throw new Error(`${NAME}: ${tooOld(`Rollup 3.23 or later, and this is ${version}`)}`);
  }
}

/** Two plugins, since a hook can be either before the other plugins' or after them. */
export function rollupPlugins(plan: Plan, host?: Host): [main: Plugin, ...early: Plugin[]] {
  const build = new Build(plan, host);
  function start(this: MinimalPluginContext, options: InputOptions): InputOptions {
    checkVersion(this);
    build.plain = plainSetting(options);
    if (isRolldown(this)) narrow(build.filters, options);
    return withOursBundled(options);
  }
  // The program's own import must still go, or it would ship what no target needs.
  if (!plan.needed.length) return [{ name: NAME, options: start, ...moduleHooks(build) }];

  const { early, late } = renderHooks(build);
  const first: Plugin = { name: `${NAME}:early`, ...early };
  const main: Plugin = {
    name: NAME,
    options(given) {
      const options = withPropertyWrites(start.call(this, given), this);
      // A host takes both plugins from us. A plain config has only this one.
      return host ? options : { ...options, plugins: [...[options.plugins].flat(), first] };
    },
    ...moduleHooks(build),
    ...graphHooks(build),
    renderStart() {
      const engine = findEs5Engine(build.enginesOf(this));
      if (engine) this.warn(es5Target(engine));
    },
    ...late,
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        for (const file of uncoveredScriptsOf(bundle)) this.warn(copiedScript(file));
      },
    },
  };
  return [main, first];
}
