// The dev server bundles nothing, and any module may be the first that a page, a worker, a server or a test loads.

import type { Plugin } from 'vite';
import { edit } from '../code/edit.js';
import { hasModuleSyntax } from '../code/tokens.js';
import { isCovered } from '../polyfill/own-imports.js';
import type { Plan } from '../polyfill/plan.js';
import { scriptFor, type Script } from '../polyfill/script.js';
import { statementOf } from '../polyfill/statement.js';
import { needsLowering } from '../polyfill/syntax.js';
import { EMPTY_ID, moduleOf, POLYFILL_ID } from '../rollup/module.js';
import type { Project } from './project.js';

/** Where a page's classic script gets the polyfill. */
const SCRIPT_NAME = '@iterator-exact.js';

/** Vite has rewritten a module's imports by the time we add ours, so we give the URL that it serves this one at. */
const MODULE_PATH = `@id/${POLYFILL_ID.replace('\0', '__x00__')}`;

const isWorker = (id: string): boolean => /[?&]worker_file\b/.test(id);

export function devServerPlugins(plan: Plan, project: Project): Plugin[] {
  let made: Script | undefined;
  // The server compiles for no target, so only the option counts.
  const script = (): Script => (made ??= scriptFor(plan, { lowered: needsLowering(plan.engines) }));

  const modules: Plugin = {
    name: 'iterator-exact:dev-modules',
    apply: 'serve',
    resolveId: {
      order: 'pre',
      handler(request) {
        if (request === POLYFILL_ID || request.endsWith(MODULE_PATH)) return POLYFILL_ID;
        return isCovered(plan, request) ? EMPTY_ID : null;
      },
    },
    load(id) {
      if (id === EMPTY_ID) return 'export {};';
      return id === POLYFILL_ID ? moduleOf(script(), { isFinal: true }) : null;
    },
  };

  const imports: Plugin = {
    name: 'iterator-exact:dev-server',
    apply: 'serve',
    enforce: 'post',
    transform: {
      // After all others, since Vitest moves `vi.hoisted` above the imports that it finds.
      order: 'post',
      handler(code, id, options) {
        if (id === POLYFILL_ID || id === EMPTY_ID) return null;
        if (isWorker(id) && !id.includes('type=module')) {
          return edit(code, { first: statementOf(script(), { isPasted: true }), withMap: true });
        }
        // Pre-bundled dependencies are large, and only ever loaded by another module.
        if (id.startsWith(`${project.config.cacheDir}/`)) return null;
        // The server also sends classic scripts and styles this way, and an import would break those.
        if (!(isWorker(id) || options?.ssr || hasModuleSyntax(code))) return null;
        const url = (options?.ssr ? '/' : project.config.base) + MODULE_PATH;
        return edit(code, { first: `import ${JSON.stringify(url)};`, withMap: true });
      },
    },
    configureServer({ middlewares }) {
      middlewares.use(({ url }, response, next) => {
        // A server that mounts Vite under its base has taken that off.
        if (url !== project.config.base + SCRIPT_NAME && url !== `/${SCRIPT_NAME}`) return next();
        response.writeHead(200, { 'content-type': 'text/javascript', 'cache-control': 'no-cache' });
        response.end(statementOf(script()));
      });
    },
    // A classic script, so that it runs before those of the page. Vite gives it the page's CSP nonce.
    transformIndexHtml: {
      order: 'post',
      handler: () => [{ tag: 'script', attrs: { src: project.config.base + SCRIPT_NAME }, injectTo: 'head-prepend' }],
    },
  };
  return plan.needed.length ? [modules, imports] : [modules];
}
