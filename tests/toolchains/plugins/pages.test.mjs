import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { writeFiles } from '../../support/project.mjs';
import { serve as serveFiles } from '../../support/static-files.mjs';
import { projectWith, recipe, requireTool } from '../recipes.mjs';
import { EXTERNAL, NO_HELPER, ONE_FILE, say, SPLIT, SPLIT_OUTPUT } from './apps.mjs';
import { serve, visit } from './browser.mjs';
import { appWith, build, jobFor, pluginOf, resultOf, TOOLS, WEBPACKS } from './tools.mjs';

const PATIENTLY = { timeout: 120_000 };
const WITH_WORKERS = "script-src 'self' blob:";

const module = (file) => `<script type="module" src="${file}"></script>`;
const start = (worker) => `${worker}.onmessage = ({ data }) => console.log(data);`;

const PAGE = { ...SPLIT, 'index.html': `<!doctype html><head></head>${module('./main.js')}${module('./second.js')}` };

const WORKERS = {
  ...SPLIT,
  'index.html': module('./main.js'),
  'main.js':
    start("new Worker(new URL('./classic.js', import.meta.url))") +
    start("new Worker(new URL('./module.js', import.meta.url), { type: 'module' })"),
  'classic.js': `postMessage(${say('classic worker')});`,
  'module.js': `import { shared } from './shared.js'; postMessage(shared + ' worker');`,
};
const WORKERS_OUTPUT = ['classic worker', 'dependency shared worker'];

const CLASSIC = {
  ...PAGE,
  'index.html': `<head><script src="/early.js"></script></head>${module('./second.js')}`,
  'public/early.js': `console.log(${say('classic script')});`,
};

async function expectLines(url, expected) {
  const visited = await visit(url);
  await expect.poll(visited.lines, PATIENTLY).toEqual(expected);
  return visited;
}

async function expectFailure(url, count = 1) {
  const { lines } = await visit(url);
  await expect
    .poll(() => lines().filter((line) => NO_HELPER.test(line)).length, PATIENTLY)
    .toBeGreaterThanOrEqual(count);
  expect(lines().filter((line) => !line.startsWith('error'))).toEqual([]);
}

describe("Vite's build", () => {
  const page = async (files, settings, policy) => {
    const { dist } = await build('Vite', files, { entries: ['index.html'], minify: true, ...settings });
    return `${await serve(dist, '/', policy)}/index.html`;
  };

  it("runs from the manual's config under a strict CSP, and the page asks for the polyfill at once", async () => {
    const { cwd, shell, read } = projectWith({ ...PAGE, ...recipe('Set-up').files });
    expect(shell('vite build')).not.toContain('iterator-exact]');
    expect(read('dist/index.html')).toMatch(/<link rel="modulepreload" crossorigin href="\/assets\/iterator-exact-/);
    const { requests } = await expectLines(`${await serve(join(cwd, 'dist'))}/index.html`, SPLIT_OUTPUT);
    expect(requests.filter((name) => name.startsWith('iterator-exact'))).toHaveLength(1);
  });

  it('fails without the plugin', async () => expectFailure(await page(PAGE, { plugin: false })));

  it('runs with an import map for its chunks', async () => {
    await expectLines(await page(PAGE, { config: { build: { chunkImportMap: true } } }, ''), SPLIT_OUTPUT);
  });

  it('comes before a classic script', async () => {
    await expectLines(await page(CLASSIC), ['classic script', SPLIT_OUTPUT[1]]);
  });

  const tagsOf = async (head, files) => {
    const html = `<head>${head}</head>${module('./main.js')}`;
    const { read, scripts } = await build(
      'Vite',
      { ...ONE_FILE, ...files, 'index.html': html },
      { entries: ['index.html'] },
    );
    return { tags: read('index.html').match(/<script[^>]*iterator-exact[^>]*>/g) ?? [], scripts };
  };

  it.each([
    '',
    '<script>document.documentElement.dataset.theme = localStorage.theme; /* a map of themes */</script>',
    '<script async src="https://example.invalid/counter.js"></script>',
    '<script type="application/ld+json">{ "map": 1 }</script>',
    `<!-- <script>${say('a')}</script> --><template><script>${say('a')}</script></template>`,
    '<script src="/theme.js"></script>',
  ])('adds no tag and no file to a page with %j', async (head) => {
    const { tags, scripts } = await tagsOf(head, { 'public/theme.js': 'document.title = 1;' });
    expect([tags, scripts.filter((file) => file !== 'theme.js').length]).toEqual([[], 1]);
  });

  it.each([
    ['<script src="https://example.invalid/a.js"></script>', /^<script crossorigin/],
    ['<script async src="/early.js"></script>', /^<script crossorigin/],
    ['<script defer src="/early.js"></script>', /^<script defer/],
    ['<script type="module" src="https://example.invalid/a.js"></script>', /^<script defer/],
  ])('blocks painting for %s only if it must', async (head, tag) => {
    const { tags } = await tagsOf(head, { 'public/early.js': CLASSIC['public/early.js'] });
    expect(tags).toEqual([expect.stringMatching(tag)]);
  });

  const INLINE = `<script>console.log(${say('inline script')});</script>`;

  it('covers a page with no module, and adds nothing to one with no script', async () => {
    const files = {
      'index.html': INLINE,
      'plain.html': '<link rel="stylesheet" href="./a.css">',
      'a.css': 'p { top: 0 }',
    };
    const { dist, read } = await build('Vite', files, { entries: ['index.html', 'plain.html'] });
    await expectLines(`${await serve(dist, '/', '')}/index.html`, ['inline script']);
    expect(read('plain.html')).not.toContain('script');
  });

  it('loads from a CDN that sends CORS headers only when asked, and whose answers are cached', async () => {
    const job = jobFor('Vite', { ...PAGE, 'index.html': INLINE + module('./second.js') }, { entries: ['index.html'] });
    const cdn = await serveFiles(join(job.cwd, 'dist'), '/', ({ headers: { origin } }) => ({
      'cache-control': 'max-age=600',
      ...(origin && { 'access-control-allow-origin': '*' }),
    }));
    await TOOLS.Vite.build({ ...job, config: { base: `${cdn}/` } });
    await expectLines(`${await serve(resultOf(job).dist, '/', '')}/index.html`, [SPLIT_OUTPUT[1], 'inline script']);
  });

  it('follows a base element, at a deep link', async () => {
    const files = { ...PAGE, 'index.html': `<head><base href="/">${INLINE}</head>${module('./second.js')}` };
    const { dist, read } = await build('Vite', files, { entries: ['index.html'], config: { base: './' } });
    writeFiles(dist, { 'deep/link/index.html': read('index.html') });
    await expectLines(`${await serve(dist, '/', '')}/deep/link/index.html`, [SPLIT_OUTPUT[1], 'inline script']);
  });

  it('starts an inline module worker whose code holds an import()', async () => {
    const files = {
      ...WORKERS,
      'main.js': `import Inline from './inline.js?worker&inline'; ${start('new Inline()')}`,
      'inline.js': "import { shared } from './shared.js'; postMessage(shared); onmessage = () => import('./lazy.js');",
    };
    await expectLines(await page(files, { config: { worker: { format: 'es' } } }, WITH_WORKERS), ['dependency shared']);
  });

  it.each(['./', '/base/'])('serves nested pages that share chunks, under the base %s', async (base) => {
    const nested = `<script>console.log(${say('inline script')});</script>${module('../second.js')}`;
    const { dist, copies } = await build(
      'Vite',
      { ...PAGE, 'deep/page.html': nested },
      {
        entries: ['index.html', 'deep/page.html'],
        config: { base, html: { cspNonce: 'once' } },
      },
    );
    const origin = await serve(dist, '/base/', "script-src 'nonce-once' 'strict-dynamic'");
    await expectLines(`${origin}/base/deep/page.html`, [SPLIT_OUTPUT[1], 'inline script']);
    expect(copies).toHaveLength(1);
  });

  it('stays one file if splitting is off, and warns of a classic script', async () => {
    const { scripts, warnings } = await build('Vite', CLASSIC, {
      entries: ['index.html'],
      output: { codeSplitting: false },
    });
    expect([scripts.filter((file) => file !== 'early.js').length, warnings]).toEqual([
      1,
      [expect.stringContaining('index.html has a script that is not bundled')],
    ]);
  });

  it.each(['iife', 'es'])('covers classic, module and inline workers, as %s', async (format) => {
    const main = `import Inline from './inline.js?worker&inline'; ${start('new Inline()')} ${WORKERS['main.js']}`;
    const files = { ...WORKERS, 'main.js': main, 'inline.js': `postMessage(${say('inline worker')});` };
    const url = await page(files, { config: { worker: { format } } }, WITH_WORKERS);
    await expectLines(url, [...WORKERS_OUTPUT, 'inline worker']);
  });

  it("covers a worker's own chunks, and keeps the project's worker plugins", async () => {
    const own = { name: 'own', transform: (code) => code.replace('WORD', "'worker'") };
    const worker = `import { shared } from './shared.js'; import('./lazy.js').then(({ lazy }) => postMessage(lazy + ' ' + WORD + shared.length));`;
    const config = { worker: { format: 'es', plugins: () => [own] } };
    const url = await page({ ...WORKERS, 'module.js': worker }, { config }, WITH_WORKERS);
    await expectLines(url, ['classic worker', 'dependency shared lazy worker17']);
  });

  it('has workers that fail without the plugin', async () => {
    await expectFailure(await page(WORKERS, { plugin: false }, WITH_WORKERS));
  });

  it("runs the legacy plugin's chunks", async () => {
    const options = { targets: 'safari 12', renderModernChunks: false, polyfills: false };
    const plugins = [requireTool('@vitejs/plugin-legacy').default(options)];
    await expectLines(await page(PAGE, { plugins }, ''), SPLIT_OUTPUT);
  });
});

describe("Vite's dev server", () => {
  async function serverFor(files, config = { plugins: [pluginOf('vite')()] }) {
    const root = appWith(files);
    const options = { root, configFile: false, logLevel: 'error', server: { host: '127.0.0.1', port: 0 } };
    const server = await requireTool('vite').createServer({ ...options, ...config });
    onTestFinished(() => server.close());
    return server;
  }
  const urlOf = async (server) => (await server.listen()).resolvedUrls.local[0];

  it("runs a page with a pre-bundled dependency and the program's own import, also after an edit", async () => {
    const server = await serverFor({ ...PAGE, 'second.js': `import 'iterator-exact/auto'; ${SPLIT['second.js']}` });
    const { requests, lines } = await expectLines(await urlOf(server), SPLIT_OUTPUT);
    expect(requests.filter((name) => /^dependency\.js\?v=|auto/.test(name))).toEqual([
      expect.stringContaining('dependency'),
    ]);
    writeFileSync(join(server.config.root, 'second.js'), `console.log(${say('edited')});`);
    await expect.poll(lines, PATIENTLY).toContain('edited');
  });

  it('runs classic scripts and styles, under a base', async () => {
    const html = `<head><link rel="stylesheet" href="/style.css"><script src="/own.js"></script></head>${CLASSIC['index.html']}`;
    const own = `/* no import here */ onload = () => console.log(${say('own script')}, getComputedStyle(document.body).color);`;
    const files = {
      ...CLASSIC,
      'index.html': html,
      'own.js': own,
      'style.css': '@import "red.css";',
      'red.css': 'body { color: red }',
    };
    const server = await serverFor(files, { base: '/base/', plugins: [pluginOf('vite')()] });
    await expectLines(await urlOf(server), ['classic script', SPLIT_OUTPUT[1], 'own script rgb(255, 0, 0)']);
  });

  it("covers a page that comes from the project's own server", async () => {
    const server = await serverFor({ ...SPLIT, 'public/own.html': module('/second.js') });
    await expectLines(`${await urlOf(server)}own.html`, [SPLIT_OUTPUT[1]]);
  });

  it('covers classic and module workers', async () => {
    await expectLines(await urlOf(await serverFor(WORKERS)), WORKERS_OUTPUT);
  });

  it.each([
    ['pages', PAGE],
    ['workers', WORKERS],
  ])('has %s that fail without the plugin', async (_, files) => expectFailure(await urlOf(await serverFor(files, {}))));

  it('loads server modules after the polyfill, their externals too', () => {
    const load = `import { createServer } from 'vite';
      for (const configFile of [false, undefined]) {
        const server = await createServer({ configFile, logLevel: 'silent', server: { middlewareMode: true, ws: false } });
        await server.ssrLoadModule(configFile === false ? '/plain.js' : '/main.js').catch(({ message }) => console.log(message));
        await server.close();
      }`;
    const files = { ...EXTERNAL, ...recipe('Set-up').files, 'plain.js': say('plain'), 'load.mjs': load };
    expect(projectWith(files).shell('node load.mjs')).toMatch(/toArray is not a function\nexternal\n$/);
  });
});

describe.each(WEBPACKS)('%s', (tool) => {
  const name = tool === 'Rspack' ? '@rspack/core' : tool;
  const html = () =>
    tool === 'Rspack' ? new (requireTool(name).HtmlRspackPlugin)() : new (requireTool('html-webpack-plugin'))();
  const page = async (plugin) => {
    const optimization = { runtimeChunk: 'single', minimize: false, splitChunks: { chunks: 'all', minSize: 0 } };
    const { dist } = await build(tool, WORKERS, {
      format: 'iife',
      plugin,
      plugins: [html()],
      config: { optimization },
    });
    return `${await serve(dist, '/', WITH_WORKERS)}/index.html`;
  };

  it('covers classic and module workers in a browser', async () =>
    void (await expectLines(await page(), WORKERS_OUTPUT)));

  it('has workers that fail without the plugin', async () => expectFailure(await page(false)));

  it('runs under its dev server, through a hot update', async () => {
    const main = `${SPLIT['second.js']} import.meta.webpackHot.accept(); console.log('run', (globalThis.runs = (globalThis.runs ?? 0) + 1));`;
    const { cwd, plugins } = jobFor(tool, { ...SPLIT, 'main.js': main }, { plugins: [html()] });
    const config = { mode: 'development', context: cwd, entry: './main.js', plugins, stats: 'none' };
    const compiler = requireTool(name)({ ...config, infrastructureLogging: { level: 'none' } });
    const Server =
      tool === 'Rspack' ? requireTool('@rspack/dev-server').RspackDevServer : requireTool('webpack-dev-server');
    const server = new Server({ host: '127.0.0.1', port: 0, static: false, hot: true }, compiler);
    await server.start();
    onTestFinished(() => server.stop());
    const { lines } = await expectLines(`http://127.0.0.1:${server.server.address().port}/`, [
      SPLIT_OUTPUT[1],
      'run 1',
    ]);
    writeFileSync(join(cwd, 'main.js'), `${main} console.log(${say('edited')});`);
    await expect.poll(lines, PATIENTLY).toEqual([SPLIT_OUTPUT[1], 'edited', 'run 1', 'run 2']);
  });
});
