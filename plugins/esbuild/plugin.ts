// esbuild lets no plugin change an output, so the polyfill goes in through `inject`.

import type { BuildOptions, Plugin, PluginBuild } from 'esbuild';
import { asksForLowered, INSTALLING_IMPORT, isCovered } from '../polyfill/own-imports.js';
import type { Plan } from '../polyfill/plan.js';
import { scriptFor } from '../polyfill/script.js';
import { statementOf } from '../polyfill/statement.js';
import { findEs5Engine, needsLowering } from '../polyfill/syntax.js';
import { es5Target, lateLowered } from '../polyfill/warnings.js';
import { isBun, setUpBun } from './bun.js';
import { entryAsksForLowered } from './entries.js';
import { warningsFor } from './warnings.js';

const namespace = 'iterator-exact';
// They look relative, since other plugins often make every bare name external.
const INJECTED = './iterator-exact:polyfill';
const OWN_FILE = './iterator-exact:file';

/** esbuild knows its own targets, and `supported` too. */
async function lowersPrivateFields({ esbuild, initialOptions: { target, supported } }: PluginBuild): Promise<boolean> {
  const probe = esbuild.transform('(class { #field })', { target, supported, logLevel: 'silent' });
  return probe.then(({ code }) => !code.includes('#field')).catch(() => true);
}

/** Whether an output may have imports, and there can be a file beside it. */
function usesOwnFile(options: BuildOptions): boolean {
  const { bundle, format, platform, outdir, outfile, splitting, external, packages, publicPath } = options;
  const isModule = format ? format === 'esm' : platform === 'neutral';
  // Without chunks, a `publicPath` is meant for images and the like, and code may not load from there.
  const hasExternals = (external?.length || packages === 'external') && !publicPath;
  return Boolean(bundle && isModule && (outdir || outfile) && (splitting || hasExternals));
}

/**
 * esbuild sorts a chunk's imports without regard to side effects. A module that is required somewhere becomes
 * a function, which every other module calls first. So each chunk imports this module's chunk, by need.
 */
const IMPORT_FIRST = `import "${OWN_FILE}"; () => require("${INJECTED}");`;

function setup(plan: Plan, build: PluginBuild): void {
  const options = build.initialOptions;
  const inOwnFile = usesOwnFile(options);
  const isLowered = async (): Promise<boolean> =>
    needsLowering(plan.engines) || entryAsksForLowered(options) || (await lowersPrivateFields(build));
  const statement = async (): Promise<string> => statementOf(scriptFor(plan, { lowered: await isLowered() }));
  // esbuild copies this file as it is.
  async function ownFile(): Promise<string> {
    const { minify, target } = options;
    return minify ? (await build.esbuild.transform(await statement(), { minify, target })).code : statement();
  }

  options.inject = [...new Set([INJECTED, ...(options.inject ?? [])])];
  options.metafile = true;

  const fileName = `iterator-exact${options.outExtension?.['.js'] ?? '.js'}`;
  build.onResolve({ filter: /^\.\/iterator-exact:/ }, ({ path }) => ({
    namespace,
    path: path === OWN_FILE ? fileName : 'polyfill',
  }));
  build.onLoad({ filter: /^polyfill$/, namespace }, async () => ({
    contents: inOwnFile ? IMPORT_FIRST : await statement(),
  }));
  build.onLoad({ filter: /^iterator-exact\./, namespace }, async () => ({
    contents: await ownFile(),
    loader: 'copy',
  }));

  build.onResolve({ filter: INSTALLING_IMPORT }, async ({ path, importer }) =>
    asksForLowered(path) && !(await isLowered()) ? { warnings: [{ text: lateLowered(importer) }] } : undefined,
  );
  build.onStart(() => {
    const engine = findEs5Engine([...plan.engines, ...[options.target ?? []].flat()]);
    return { warnings: engine ? [{ text: es5Target(engine) }] : [] };
  });
  build.onEnd(({ metafile, outputFiles }) => {
    // Callers take the first file for their bundle.
    outputFiles?.sort((a, b) => Number(isOwn(a.path)) - Number(isOwn(b.path)));
    return { warnings: metafile ? warningsFor(metafile, options, inOwnFile).map((text) => ({ text })) : [] };
  });
}

const isOwn = (path: string): boolean => /iterator-exact[^/\\]*$/.test(path);

export const esbuildPlugin = (plan: Plan): Plugin => ({
  name: 'iterator-exact',
  setup(build) {
    if (plan.needed.length) (isBun(build) ? setUpBun : setup)(plan, build);
    build.onResolve({ filter: INSTALLING_IMPORT }, ({ path }) =>
      isCovered(plan, path) ? { namespace, path: 'empty' } : undefined,
    );
    build.onLoad({ filter: /^empty$/, namespace }, () => ({ contents: 'export {};' }));
  },
});
