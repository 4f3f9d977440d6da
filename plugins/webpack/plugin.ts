// For webpack and Rspack.

import type { Compilation, Compiler, WebpackPluginInstance } from 'webpack';
import { isScriptFile } from '../code/specifiers.js';
import { lacksPolyfill } from '../code/tokens.js';
import { asksForLowered, INSTALLING_IMPORT, isCovered } from '../polyfill/own-imports.js';
import type { Plan } from '../polyfill/plan.js';
import { scriptFor, type Script } from '../polyfill/script.js';
import { findEs5Engine, needsLowering } from '../polyfill/syntax.js';
import { copiedScript, es5Target, tooOld } from '../polyfill/warnings.js';
import { leadWith, mustLead } from './lead.js';
import { addRuntimeModule, isStylesOnly } from './runtime.js';
import { enginesOf } from './target.js';

const NAME = 'iterator-exact';

/** Child compilations whose code only the build runs. Others, such as a service worker's, need the polyfill. */
const RUNS_AT_BUILD_TIME = /^(HtmlWebpackCompiler|mini-css-extract-plugin)/;

/** What a program's own import of the polyfill becomes. */
const EMPTY = 'data:text/javascript,export {};';
const EMPTY_FOR_LOWERED = `${EMPTY}/*iterator-exact/lowered*/`;

/** We ask the modules, since a build that comes from a cache resolves no import. */
const importsLowered = ({ modules }: Compilation): boolean =>
  [...modules].some((module) => module.identifier().includes(EMPTY_FOR_LOWERED));

/** Scripts that a module refers to by URL. */
const uncoveredScriptsOf = (compilation: Compilation): string[] =>
  compilation
    .getAssets()
    .filter(({ name, info }) => isScriptFile(name) && info.sourceFilename && !info.copied)
    .filter(({ source }) => lacksPolyfill(source.source()))
    .map(({ name }) => name);

interface Decision {
  script: Script;
  /** It goes on top of the finished files, and is no runtime module. */
  leads: boolean;
}

function addTo(compilation: Compilation, compiler: Compiler, scriptNow: () => Script): void {
  const { javascript, Compilation: stages } = compiler.webpack;
  // Known once all modules are built.
  let known: Decision | undefined;
  function decide(): Decision {
    if (known) return known;
    const script = scriptNow();
    return (known = { script, leads: mustLead(script, compilation) });
  }

  compilation.hooks.additionalTreeRuntimeRequirements.tap(NAME, (chunk) => {
    // webpack also makes a runtime for a module that a loader runs. That chunk is in no output.
    if (chunk.name === 'build time chunk') return;
    const { script, leads } = decide();
    if (!leads && !isStylesOnly(chunk, compilation)) addRuntimeModule(script, chunk, compilation, compiler);
  });
  javascript.JavascriptModulesPlugin.getCompilationHooks(compilation).chunkHash.tap(NAME, (_, hash) => {
    if (decide().leads) hash.update(decide().script.body);
  });
  // After minifiers, and before source maps and final hashes.
  compilation.hooks.processAssets.tap({ name: NAME, stage: stages.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE + 1 }, () => {
    if (decide().leads) leadWith(decide().script, compilation, compiler);
  });
}

function apply(plan: Plan, compiler: Compiler): void {
  const { webpack } = compiler;
  if (!webpack) throw new Error(`${NAME}: ${tooOld('webpack 5 or Rspack')}`);

  new webpack.NormalModuleReplacementPlugin(INSTALLING_IMPORT, (module) => {
    if (isCovered(plan, module.request)) module.request = asksForLowered(module.request) ? EMPTY_FOR_LOWERED : EMPTY;
  }).apply(compiler);
  if (!plan.needed.length) return;

  // webpack fills in its default target after it has applied the plugins.
  let known: string[] | undefined;
  compiler.hooks.compilation.tap(NAME, (compilation) => {
    if (RUNS_AT_BUILD_TIME.test(compilation.name ?? '')) return;
    const engines = (known ??= [...plan.engines, ...enginesOf(compiler)]);
    addTo(compilation, compiler, () =>
      scriptFor(plan, { lowered: needsLowering(engines) || importsLowered(compilation) }),
    );

    compilation.hooks.processAssets.tap({ name: NAME, stage: webpack.Compilation.PROCESS_ASSETS_STAGE_REPORT }, () => {
      const es5Engine = findEs5Engine(engines);
      const warnings = [
        ...(es5Engine ? [es5Target(es5Engine)] : []),
        ...uncoveredScriptsOf(compilation).map(copiedScript),
      ];
      for (const text of warnings) compilation.warnings.push(new webpack.WebpackError(`${NAME}: ${text}`));
    });
  });
}

export const webpackPlugin = (plan: Plan): WebpackPluginInstance => ({ apply: (compiler) => apply(plan, compiler) });
