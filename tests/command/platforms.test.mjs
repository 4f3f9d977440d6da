// The browsers of Windows and macOS, as far as a POSIX machine can stand in for them.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { miniSuite } from '../support/mini-suite.mjs';
import { marked } from '../support/processes.mjs';
import { cli } from '../support/project.mjs';

/** Runs the command with `process.platform` changed, and with only this folder's programs to find. */
function testOn(platform, files, engine, more) {
  const cwd = miniSuite(
    { a: '' },
    { ...files, 'platform.cjs': `Object.defineProperty(process, 'platform', { value: '${platform}' });` },
  );
  const env = {
    NODE_OPTIONS: `--require ${JSON.stringify(join(cwd, 'platform.cjs'))}`,
    PATH: join(cwd, 'bin'),
    HOME: cwd,
    TEMP: cwd,
    ProgramFiles: join(cwd, 'Program Files'),
    ...more,
  };
  return { cwd, ...cli(['test', '--suite', '.', ...engine], { cwd, env }) };
}

/** It notes its arguments, and says its version or nothing. */
const browser = (version) => `#!/bin/sh\necho "$@" >> "$0.log"\n[ "$1" = --version ] && echo ${version}\n`;

describe('on Windows', () => {
  it.each([
    ['chrome', 'Google/Chrome/Application/chrome.exe', { '99.0.1.2/a': '', '140.0.1.2/a': '' }, 'chromium 140.0.1.2'],
    ['chrome', 'Google/Chrome SxS/Application/chrome.exe', { '143.0.1.2/a': '' }, 'chromium 143.0.1.2'],
    ['firefox', 'Firefox Nightly/firefox.exe', { 'application.ini': 'Version=144.0a1' }, 'firefox 144.0a1'],
    ['edge', 'Microsoft/Edge/Application/msedge.exe', { '141.0.3.4/a': '' }, 'edge 141.0.3.4'],
    ['firefox', 'Mozilla Firefox/firefox.exe', { 'application.ini': '[App]\r\nVersion=142.0\r\n' }, 'firefox 142.0'],
  ])('%s is found in its usual folder, and is not asked for its version', (name, program, beside, title) => {
    const path = `Program Files/${program}`;
    const files = Object.fromEntries(Object.entries(beside).map(([file, text]) => [join(path, '..', file), text]));
    const { cwd, stderr } = testOn('win32', { ...files, [path]: browser('') }, ['--engine', name]);
    expect(stderr).toContain(`${title} (${join(cwd, path)})`);
    expect(readFileSync(join(cwd, `${path}.log`), 'utf8')).toMatch(/^--headless [^\n]*\n$/);
  });

  it('Chrome and Edge are told not to start another copy of themselves', () => {
    const path = 'Program Files/Microsoft/Edge/Application/msedge.exe';
    const { cwd } = testOn('win32', { [path]: browser('') }, ['--engine', 'edge']);
    expect(readFileSync(join(cwd, `${path}.log`), 'utf8').split(' ')).toEqual(
      expect.arrayContaining(['--do-not-de-elevate', '--edge-skip-compat-layer-relaunch', '--use-mock-keychain']),
    );
  });
});

describe('on macOS', () => {
  it.each([
    ['chrome', 'Google Chrome', 'Google Chrome', 'Google Chrome 140.0', 'chromium 140.0'],
    ['edge', 'Microsoft Edge', 'Microsoft Edge', 'Microsoft Edge 141.0', 'edge 141.0'],
    ['Applications/Firefox.app', 'Firefox', 'firefox', 'Mozilla Firefox 142.0', 'firefox 142.0'],
  ])('%s is found in its application', (name, app, program, version, title) => {
    const folder = `Applications/${app}.app/Contents/MacOS`;
    const files = { [`${folder}/${program}`]: browser(version), [`${folder}/Crashreporter`]: browser('') };
    const { cwd, stderr } = testOn('darwin', files, ['--engine', name]);
    expect(stderr).toContain(`${title} (${join(cwd, folder, program)})`);
    expect(existsSync(join(cwd, folder, 'Crashreporter.log'))).toBe(false);
  });

  it('"all" finds the test releases too', () => {
    const releases = {
      'Google Chrome Canary.app/Contents/MacOS/Google Chrome Canary': 'Google Chrome 143.0 canary',
      'Firefox Developer Edition.app/Contents/MacOS/firefox': 'Mozilla Firefox 143.0b2',
      'Firefox Nightly.app/Contents/MacOS/firefox': 'Mozilla Firefox 144.0a1',
    };
    const files = Object.entries(releases).map(([path, version]) => [`Applications/${path}`, browser(version)]);
    const { stderr } = testOn('darwin', Object.fromEntries(files), ['--engine', 'all']);
    expect(stderr.match(/(?<=^iterator-exact: )\S+ \S+/gm)).toEqual([
      'chromium 143.0',
      'firefox 143.0b2',
      'firefox 144.0a1',
    ]);
  });

  it.each([
    ['safari', 2, 'iterator-exact: '],
    ['all', 0, 'warning: --engine all leaves out safari: '],
  ])('--engine %s says how to enable a safaridriver that is off', (engine, exitCode, start) => {
    const safaridriver = `#!${process.execPath}
      if (process.argv[2] === '--version') return console.log('Included with Safari 26.1 (21622.2.11.11.9)');
      const message = "Could not create a session: You must enable the 'Allow Remote Automation' option.";
      require('http').createServer(({ url }, response) => {
        const value = url === '/status' ? { ready: true } : { error: 'session not created', message };
        response.writeHead(value.error ? 500 : 200).end(JSON.stringify({ value }));
      }).listen(process.argv[3], '127.0.0.1');`;
    const { status, stderr } = testOn('darwin', { 'bin/safaridriver': safaridriver }, ['--engine', engine]);
    expect([status, stderr]).toEqual([exitCode, expect.stringMatching(`^${start}.*Run "safaridriver --enable"`)]);
  });

  it.each([
    ['refuses the session', 'response.writeHead(500).end(\'{ "value": { "error": "session not created" } }\')'],
    ['dies', 'process.exit(1)'],
  ])('a Safari that has started is ended, though its driver then %s', async (_, failure) => {
    const safaridriver = `#!${process.execPath}
      if (process.argv[2] === '--version') return console.log('Included with Safari 26.1');
      require('http').createServer(({ url }, response) => {
        if (url === '/status') return response.end('{ "value": { "ready": true } }');
        const options = { detached: true, stdio: ['ignore', 'pipe', 'ignore'] };
        const safari = require('child_process').spawn(__dirname + '/../MacOS/Safari', ['--automation'], options);
        safari.stdout.on('data', () => ${failure});
      }).listen(process.argv[3], '127.0.0.1');`;
    const safari = `#!${process.execPath}
      require('fs').writeFileSync(__filename + '.started', '');
      console.log('up');
      setTimeout(() => {}, 60_000);`;
    const { env, running } = marked();
    const files = { 'bin/safaridriver': safaridriver, 'MacOS/Safari': safari };
    const { cwd, status } = testOn('darwin', files, ['--engine', 'safari'], env);
    expect([status, existsSync(join(cwd, 'MacOS/Safari.started'))]).toEqual([2, true]);
    await expect.poll(running, { timeout: 10_000 }).toEqual([]);
  });
});
