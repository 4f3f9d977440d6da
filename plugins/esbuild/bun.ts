// `Bun.build` takes plugins in esbuild's form, but ignores `inject`.

import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { extname } from 'node:path';
import type { Loader, PluginBuild } from 'esbuild';
import { firstStatement } from '../code/prologue.js';
import { escaped, isHostModule, isSourceFile } from '../code/specifiers.js';
import { mayBeCommonJs } from '../code/tokens.js';
import type { Plan } from '../polyfill/plan.js';
import { scriptFor } from '../polyfill/script.js';
import { statementOf } from '../polyfill/statement.js';
import { needsLowering } from '../polyfill/syntax.js';
import { earlierImport } from '../polyfill/warnings.js';
import { entryAsksForLowered } from './entries.js';

interface Config {
  entrypoints: string[];
  format?: string;
  splitting?: boolean;
  external?: string[];
  packages?: string;
  banner?: string;
}

export const isBun = ({ esbuild }: PluginBuild): boolean => 'Bun' in globalThis && !esbuild?.transform;

const REQUEST = 'iterator-exact:polyfill';
const namespace = 'iterator-exact';

/** Bun takes no source map from a plugin, so the import goes on a line that is already there. */
function importInEntries(build: PluginBuild, entries: string[], contents: string): void {
  build.onResolve({ filter: /^iterator-exact:polyfill$/ }, () => ({ namespace, path: 'polyfill' }));
  build.onLoad({ filter: /^polyfill$/, namespace }, () => ({ contents, loader: 'js' }));
  const filter = new RegExp(`^(${entries.map((file) => escaped(realpathSync(file))).join('|')})$`);
  build.onLoad({ filter }, ({ path }) => {
    const code = readFileSync(path, 'utf8');
    const { at, text } = firstStatement(
      code,
      mayBeCommonJs(path, code) ? `require("${REQUEST}");` : `import "${REQUEST}";`,
    );
    const extension = extname(path).replace(/^\.[cm]?/, '');
    const loader = (extension === 'js' ? 'jsx' : extension) as Loader;
    return { contents: code.slice(0, at) + text.trimEnd() + code.slice(at), loader };
  });
}

function warnOfExternals({ format = 'esm', external = [], packages }: Config): void {
  const request = packages === 'external' ? 'its packages' : external.find((name) => !isHostModule(name));
  if (format !== 'esm' || !request) return;
  const cure = "Set the format to 'cjs', or preload iterator-exact/auto.";
  console.warn(`iterator-exact: ${earlierImport('the bundle', request, cure)}`);
}

export function setUpBun(plan: Plan, build: PluginBuild & { config?: Config }): void {
  const { config } = build;
  if (!config)
    throw new Error('iterator-exact: the plugin is for Bun.build. To run code, preload iterator-exact/auto.');
  warnOfExternals(config);
  const script = scriptFor(plan, { lowered: needsLowering(plan.engines) || entryAsksForLowered(build.initialOptions) });
  if (!config.splitting && config.entrypoints.every((file) => isSourceFile(file) && existsSync(file))) {
    return importInEntries(build, config.entrypoints, statementOf(script, { isInModule: true }));
  }
  // Bun may run any shared chunk first, and a page has no place for an import. So each file starts with a copy.
  config.banner = [config.banner, statementOf(script, { isPasted: true })].filter(Boolean).join('\n');
}
