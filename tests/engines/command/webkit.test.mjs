// WebKit's browser, set beside `jsc`, which Debian builds from the same release.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { display } from '../../support/display.mjs';
import { interpretingSuite } from '../../support/interpreting.mjs';
import { FOLDER, miniSuite, testFile, verdicts } from '../../support/mini-suite.mjs';
import { oneModeSuite } from '../../support/one-mode-suite.mjs';
import { interrupt, marked, PATIENCE } from '../../support/processes.mjs';
import { cli, folderWith, outputOf, runSuite, writeFiles } from '../../support/project.mjs';
import { listen } from '../../support/server.mjs';
import { withWebKit } from '../../support/webkit.mjs';
import { TIME_LIMIT } from '../../support/time-limit.mjs';

const screen = await display();
const driverPath = outputOf('sh', ['-c', 'command -v WebKitWebDriver']).trim();
const HANG = { a: '', hang: testFile('for (;;);', 'flags: [noStrict]'), z: '' };

it('unpatched, it gives the verdicts, messages and lines that jsc gives', () => {
  const args = ['--suite', oneModeSuite(), '--timeout', '60', '--engine'];
  const [browser, shell] = ['webkit', 'jsc'].map((engine) => runSuite([...args, engine], { env: screen }));
  const told = ({ results }) => results.map(({ file, status, message, location }) => [file, status, message, location]);
  expect(browser).toMatchObject({ name: 'webkit', version: expect.stringMatching(/^\d+\.\d+/) });
  expect(browser.failed).toBeGreaterThan(0);
  expect(told(browser)).toEqual(told(shell));
});

it('doctor examines it after a prelude and the polyfill', () => {
  const cwd = folderWith({ 'wrong.js': 'Iterator.prototype.map = function () {};' });
  const statusOfMap = (...args) => {
    const { stdout } = cli(['doctor', '--json', '--engine', 'webkit', '--prelude', 'wrong.js', ...args], {
      cwd,
      env: screen,
    });
    return JSON.parse(stdout).engines[0].features.map.status;
  };
  expect([statusOfMap(), statusOfMap('--polyfill')]).toEqual(['faulty', 'ok']);
});

describe('--engine all', () => {
  const cwd = miniSuite({ a: '' }, { 'bin/WebKitWebDriver': `#!/bin/sh\nexec ${driverPath} "$@"\n` });
  const test = (env, ...engines) => {
    const args = ['test', '--suite', '.', '--json', ...engines.flatMap((engine) => ['--engine', engine])];
    const { status, stdout, stderr } = cli(args, { cwd, env: { ...env, PATH: join(cwd, 'bin'), HOME: cwd } });
    return { status, stderr, names: JSON.parse(stdout).engines.map(({ name }) => name) };
  };
  const NO_SCREEN = { DISPLAY: undefined, WAYLAND_DISPLAY: undefined };

  it('finds it', () => expect(test(screen, 'all')).toEqual({ status: 0, stderr: '', names: ['webkit', 'node'] }));

  it('leaves it out if there is no display, and says what to do', () => {
    const stderr = expect.stringMatching(/^warning: --engine all leaves out webkit: .*xvfb-run -a/);
    expect(test(NO_SCREEN, 'all')).toEqual({ status: 0, stderr, names: ['node'] });
  });

  it('is not needed for the same advice, which is an error when webkit was named', () => {
    const stderr = expect.stringMatching(/^iterator-exact: .*needs a display.*xvfb-run -a[^\n]*\n$/);
    expect(test(NO_SCREEN, 'webkit', process.execPath)).toEqual({ status: 2, stderr, names: ['node'] });
  });
});

/**
 * safaridriver as Apple describes it, in front of WebKit's driver. It refuses a second session, and its browser
 * is no child of its own, and ends only when the session is deleted.
 */
const SAFARIDRIVER = `#!${process.execPath}
  const { spawn } = require('child_process');
  const fs = require('fs');
  if (process.argv[2] === '--version') return console.log('Included with Safari 26.1 (21622.2.11.11.9)');
  const [lock, port] = [__filename + '.paired', Number(process.argv[process.argv.indexOf('--port') + 1])];
  const inner = spawn('${driverPath}', ['--host=127.0.0.2', '--port=' + port], { detached: true, stdio: 'ignore', timeout: ${TIME_LIMIT} });
  require('http').createServer(async (request, response) => {
    const { method, url } = request;
    const body = await require('stream/consumers').text(request);
    if (method === 'DELETE') {
      process.kill(-inner.pid, 'SIGKILL');
      fs.rmSync(lock);
      return response.end('{"value":null}');
    }
    if (url === '/session') fs.writeFileSync(lock, '', { flag: 'wx' });
    const answer = await fetch('http://127.0.0.2:' + port + url, { method, body: body || undefined }).catch(() => {});
    if (!answer) return response.destroy();
    response.writeHead(answer.status).end(await answer.text());
    if (url.endsWith('/url')) fs.writeFileSync(__filename + '.busy', '');
  }).listen(port, '127.0.0.1');`;

describe.each([
  ['webkit', 'webkit'],
  ['safari', './safaridriver'],
])('%s leaves no process behind', (name, engine) => {
  const args = ['--suite', '.', '--engine', engine];

  it('after a timeout, which fails one case alone', async () => {
    // There are enough cases for two launches at once.
    const more = Object.fromEntries(Array.from({ length: 30 }, (_, index) => [`z${index}`, '']));
    const cwd = miniSuite({ ...HANG, ...more, a: testFile('', 'flags: [noStrict]') }, { safaridriver: SAFARIDRIVER });
    const { env, running } = marked(screen);
    const report = runSuite([...args, '--timeout', '5'], { cwd, env });
    expect([report.name, report.passed, verdicts(report).hang]).toEqual([name, 32, 'fail: timed out after 5 s']);
    await expect.poll(running, PATIENCE).toEqual([]);
  });

  it('after Ctrl-C', async () => {
    const cwd = miniSuite(HANG, { safaridriver: SAFARIDRIVER });
    const { env, running } = marked(screen);
    const isBusy = () =>
      running().some((line) => line.includes('WebKitWebProcess')) &&
      (name === 'webkit' || existsSync(join(cwd, 'safaridriver.busy')));
    expect(await interrupt(['test', ...args, '--timeout', '600'], { cwd, env }, isBusy)).toBe(130);
    await expect.poll(running, PATIENCE).toEqual([]);
  });
});

describe('the page', () => {
  const negative = (type, body) => testFile(body, `negative:\n  phase: runtime\n  type: ${type}`);
  const cwd = interpretingSuite();
  const cases = {
    failsInFunction: testFile('function check() {\n  assert.same(1, 2);\n}\ncheck();'),
    locksGlobal: testFile('Object.preventExtensions(this);'),
    readsScriptValue: testFile('assert.same($262.evalScript("1"), 1);'),
    throwsNull: testFile('throw null;'),
    throwsInEval: testFile('eval("null.key");'),
    throwsInEvalAsExpected: negative('TypeError', 'Function("null.key")();'),
    cannotDeclare: negative('TypeError', 'function NaN() {}'),
    declaresTwice: testFile('let a; assert.throws(SyntaxError, function () { $262.evalScript("let a"); });'),
    onlyScriptsShow: negative('TypeError', 'let a = null; (0, eval)("if (typeof a === \'object\') a.key");'),
  };
  writeFiles(cwd, Object.fromEntries(Object.entries(cases).map(([name, source]) => [`${FOLDER}/${name}.js`, source])));
  const ROWS = `Array.from(document.querySelectorAll('#cases tbody tr'), (row) => ({
    file: row.querySelector('th a').textContent,
    status: /pass|fail|skip/.exec(row.querySelector('td').className)[0],
    text: row.textContent,
  }))`;

  const HIDDEN = { status: 'skip', message: 'Serve the page over HTTP' };
  const DIFFERENCES = {
    asyncNeverDone: { message: 'it never called $DONE' },
    collects: { status: 'skip', message: 'lacks: $262.gc' },
    locksGlobal: { status: 'skip', message: 'lacks: non-extensible-global' },
    readsScriptValue: { status: 'skip', message: 'lacks: evalScript-value' },
    hasAgents: { status: 'skip', message: 'lacks: $262.agent' },
  };

  it.each([
    ['a file', (file) => pathToFileURL(file).href, { onlyScriptsShow: HIDDEN, throwsInEval: { location: null } }],
    [
      'HTTP',
      (file) => listen((_, response) => response.setHeader('content-type', 'text/html').end(readFileSync(file))),
    ],
  ])('gives the verdicts, messages and lines of jsc from %s', async (_, addressOf, more) => {
    cli(['page', '--suite', '.', '--timeout', '6'], { cwd });
    const rows = await withWebKit(async ({ goto, evaluate }) => {
      await goto(await addressOf(join(cwd, 'iterator-exact.html')));
      await expect
        .poll(() => evaluate("document.getElementById('summary').textContent"), PATIENCE)
        .toMatch(/^Finished/);
      return evaluate(ROWS);
    });
    for (const result of runSuite(['--suite', '.', '--engine', 'jsc'], { cwd }).results) {
      const name = /(\w+)\.js$/.exec(result.file)[1];
      const { file, status, message, location } = { ...result, ...DIFFERENCES[name], ...more?.[name] };
      const row = rows.find((each) => each.file === file);
      expect.soft(row.status, file).toBe(status);
      expect.soft(row.text, file).toContain(message ?? '');
      if (location) expect.soft(row.text, file).toContain(`line ${location.line}: `);
    }
  });
});
