// Other people's plugins that rework, sign, inline or move what the bundler puts out.
import { describe, expect, it } from 'vitest';
import { sectionOf } from '../support/doc-sections.mjs';
import { EARLY_OR_NONE, expectThreeWays, placesIn } from '../support/three-ways.mjs';
import { application } from './application.mjs';
import { PAGE_PLACES, pageWith } from './page-app.mjs';
import { placesAt, servedFrom } from './pages.mjs';

const app = await application('add-ons', 'node24');

const viteConfig = (imports, plugin) => ({
  'vite.config.js': `${imports} import iteratorExact from 'iterator-exact/vite';
    export default { plugins: [iteratorExact(), ${plugin}] };`,
});

const webpackConfig = (imports, plugin, settings = '') => ({
  'build.mjs': `${imports} import webpack from 'webpack'; import Html from 'html-webpack-plugin';
    import iteratorExact from 'iterator-exact/webpack';
    const config = { mode: 'production', entry: './src/main.js', output: { filename: '[name]-[contenthash].js' }, ${settings} };
    webpack({ ...config, plugins: [iteratorExact(), ${plugin}] }, (error, stats) => {
      console.log(error ?? stats.toString('errors-warnings'));
      if (error || stats.hasErrors()) process.exitCode = 1;
    });`,
});

const VITE = 'npx --no vite build';
const WEBPACK = 'node build.mjs';

/** The page runs as it was served, since a changed script would fail its integrity check. */
const expectPage = (config, command, { places = PAGE_PLACES, hasClassic, isSigned, more } = {}) =>
  expectThreeWays(places, async ({ head, configure }) => {
    await app.build({ ...pageWith(head, { hasClassic }), ...more?.(head), ...configure(config) }, command);
    const seen = await placesAt(await servedFrom(app, 'dist'), places, { stripsWorkers: !isSigned });
    return Object.fromEntries(places.map((place) => [place, seen[place]]));
  });

/** What a built script logs on Node, with the globals of a worker that it needs. */
async function runAsWorker(file) {
  app.write({ 'worker.cjs': `globalThis.self = globalThis; (0, eval)(${JSON.stringify(app.read(file))});` });
  return placesIn(await app.run('worker.cjs'));
}

const serviceWorkerWith = (head) => ({
  'src/sw.js': `${head}import { early } from './early.js'; console.log('service: ' + early, self.__WB_MANIFEST.length);`,
});

describe('Vite', () => {
  it.each([
    ['vite-plugin-compression2', '{ compression }', 'compression()'],
    ['vite-plugin-css-injected-by-js', 'injectCss', 'injectCss()'],
    ['vite-plugin-html', '{ createHtmlPlugin }', 'createHtmlPlugin({ minify: true })'],
  ])('with %s builds a page', (name, names, plugin) => {
    const more = (head) => ({
      'src/lazy.js': `import './a.css'; ${pageWith(head)['src/lazy.js']}`,
      'src/a.css': 'p { top: 0 }',
    });
    const config = viteConfig(`import ${names} from '${name}';`, plugin);
    return expectPage(config, VITE, { places: [...PAGE_PLACES, 'classic'], hasClassic: true, more });
  });

  it('with vite-plugin-sri3 signs every script of a page', async () => {
    const config = viteConfig("import { sri } from 'vite-plugin-sri3';", 'sri()');
    await expectPage(config, VITE, { places: ['page', 'lazy', 'classic'], hasClassic: true, isSigned: true });
    expect(app.read('dist/index.html')).toMatch(/<script[^>]*iterator-exact-[^>]*integrity=/);
  });

  it('with vite-plugin-singlefile keeps all in the page', async () => {
    await expectPage(viteConfig("import { viteSingleFile } from 'vite-plugin-singlefile';", 'viteSingleFile()'), VITE);
    expect(await app.shell('ls dist')).toMatch(/^index\.html\nworker-.*\n$/);
  });

  it("with the manual's recipe builds a PWA and its service worker", async () => {
    await expectThreeWays(['page', 'service'], async ({ head, configure }) => {
      const recipe = configure(sectionOf('docs/frameworks.md', "A PWA's service worker").files);
      await app.build({ ...pageWith(head), ...serviceWorkerWith(head), ...recipe }, VITE);
      const { page } = await placesAt(await servedFrom(app, 'dist'), ['page']);
      return { page, ...(await runAsWorker('dist/sw.js')) };
    });
    expect(app.read('dist/index.html')).not.toMatch(/<script[^>]*iterator-exact/);
  });

  it('with CRXJS builds an extension', () =>
    expectThreeWays(['background', 'content'], async ({ head, configure }) => {
      const manifest = {
        ...{ manifest_version: 3, name: 'extension', version: '1.0.0' },
        background: { service_worker: 'src/background.js', type: 'module' },
        content_scripts: [{ matches: ['http://127.0.0.1/*'], js: ['src/content.js'] }],
      };
      const script = (place) => `${head}import { early } from './early.js'; console.log('${place}: ' + early);`;
      const config = viteConfig(
        "import { crx } from '@crxjs/vite-plugin';",
        `crx({ manifest: ${JSON.stringify(manifest)} })`,
      );
      const sources = {
        'src/early.js': EARLY_OR_NONE,
        'src/background.js': script('background'),
        'src/content.js': script('content'),
      };
      await app.build({ ...sources, ...configure(config) }, VITE);
      const { background, content_scripts, web_accessible_resources } = JSON.parse(app.read('dist/manifest.json'));
      // A content script may load only the files that the manifest opens to pages.
      const allowed = JSON.stringify(web_accessible_resources.flatMap(({ resources }) => resources));
      app.write({
        'content.mjs': `import { cpSync } from 'node:fs';
          for (const file of ${allowed}) cpSync('dist/' + file, 'open/' + file);
          globalThis.chrome = { runtime: { getURL: (file) => import.meta.resolve('./open/' + file) } };
          await import('./dist/${content_scripts[0].js[0]}');`,
      });
      return placesIn(await app.run(`dist/${background.service_worker}`, 'content.mjs'));
    }));

  it("with Module Federation builds a remote, whose module runs in a host's page", () =>
    expectThreeWays(['remote'], async ({ head, configure }) => {
      const options = "{ name: 'remote', filename: 'remote.js', exposes: { './a': './src/a.js' }, dts: false }";
      const files = {
        ...pageWith(head),
        'src/a.js': `${head}export { early } from './early.js';`,
        'public/host.html': `<script type="module">import { get, init } from '/remote.js';
          await init({}); console.log('remote: ' + (await get('./a'))().early);</script>`,
        ...configure(viteConfig("import { federation } from '@module-federation/vite';", `federation(${options})`)),
      };
      await app.build(files, VITE);
      return placesAt((await servedFrom(app, 'dist')).replace('index', 'host'), ['remote']);
    }));
});

describe('webpack', () => {
  it.each([
    ['compression-webpack-plugin', 'Plugin', 'new Plugin()'],
    ['html-inline-script-webpack-plugin', 'Plugin', 'new Plugin({ scriptMatchPattern: [/main/] })'],
    ['webpack-manifest-plugin', '{ WebpackManifestPlugin }', 'new WebpackManifestPlugin()'],
  ])('with %s builds a page', (name, names, plugin) => {
    const settings = "output: { filename: '[name]-[contenthash].js', publicPath: '/' }";
    return expectPage(webpackConfig(`import ${names} from '${name}';`, `new Html(), ${plugin}`, settings), WEBPACK);
  });

  it("with Workbox's InjectManifest builds a service worker", () =>
    expectThreeWays(['service'], async ({ head, configure }) => {
      const plugin = "new InjectManifest({ swSrc: './src/sw.js' })";
      const config = webpackConfig("import { InjectManifest } from 'workbox-webpack-plugin';", plugin);
      await app.build({ ...pageWith(head), ...serviceWorkerWith(head), ...configure(config) }, WEBPACK);
      return runAsWorker('dist/sw.js');
    }));

  it.each([
    ['split chunks', "optimization: { splitChunks: { chunks: 'all', minSize: 0 } }"],
    ['an external package', "externals: { './early.js': 'module /early.js' }"],
  ])('with webpack-subresource-integrity signs every module of a page with %s', async (_, more) => {
    const imports = "import { SubresourceIntegrityPlugin } from 'webpack-subresource-integrity';";
    const plugins = "new Html({ scriptLoading: 'module' }), new SubresourceIntegrityPlugin()";
    const output = "{ module: true, filename: '[name]-[contenthash].js', crossOriginLoading: 'anonymous' }";
    const config = webpackConfig(imports, plugins, `experiments: { outputModule: true }, output: ${output}, ${more}`);
    const files = (head) => ({
      'src/main.js': `${head}import { early } from './early.js'; console.log('page: ' + early);`,
    });
    await expectPage(config, `${WEBPACK} && cp src/early.js dist`, { places: ['page'], isSigned: true, more: files });
    const scripts = (await app.shell('ls dist')).match(/.*-\w+\.js/g);
    for (const file of scripts) expect(app.read('dist/index.html')).toMatch(new RegExp(`${file}[^>]*integrity=`));
  });
});
