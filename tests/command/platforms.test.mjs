// Windows and macOS, as far as a POSIX machine can stand in for them.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { miniSuite } from '../support/mini-suite.mjs';
import { cli } from '../support/project.mjs';

/** Runs the command with `process.platform` changed, and with only this folder's programs to find. */
function testOn(platform, files, engine) {
  const cwd = miniSuite(
    { a: '' },
    { ...files, 'platform.cjs': `Object.defineProperty(process, 'platform', { value: '${platform}' });` },
  );
  const env = {
    NODE_OPTIONS: `--require ${JSON.stringify(join(cwd, 'platform.cjs'))}`,
    PATH: join(cwd, 'bin'),
    HOME: cwd,
    TEMP: cwd,
    ComSpec: join(cwd, 'cmd'),
    ProgramFiles: join(cwd, 'Program Files'),
  };
  return { cwd, ...cli(['test', '--suite', '.', ...engine], { cwd, env }) };
}

/** It notes its arguments, and says its version or nothing. */
const browser = (version) => `#!/bin/sh\necho "$@" >> "$0.log"\n[ "$1" = --version ] && echo ${version}\n`;

describe('on Windows', () => {
  const SHIMS = {
    // With /s, cmd.exe takes off the outer quotes and runs the rest.
    cmd: '#!/bin/sh\n[ "$1 $3 $4" = "/d /s /c" ] || exit 9\nline=${5#\\"}\neval "exec /bin/sh ${line%\\"}"\n',
    '.jsvu/bin/node22': 'a shim for another shell, which Windows cannot run',
    '.jsvu/bin/node22.CMD': `exec "${process.execPath}" "$@"\n`,
  };

  it.each(['node22', 'node', '.jsvu/bin/node22.CMD'])(
    'the .cmd shim for %s is found, and started by cmd.exe',
    (name) => {
      expect(testOn('win32', SHIMS, ['--engine', name])).toMatchObject({ status: 0, stderr: '' });
    },
  );

  it('a flag that cmd.exe would expand is refused', () => {
    expect(testOn('win32', SHIMS, ['--engine', 'node22', '--engine-flag', '%PATH%'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('cannot pass %PATH% to a .cmd file'),
    });
  });

  it.each([
    ['chrome', 'Google/Chrome/Application/chrome.exe', { '99.0.1.2/a': '', '140.0.1.2/a': '' }, 'chromium 140.0.1.2'],
    ['edge', 'Microsoft/Edge/Application/msedge.exe', { '141.0.3.4/a': '' }, 'edge 141.0.3.4'],
    ['firefox', 'Mozilla Firefox/firefox.exe', { 'application.ini': '[App]\r\nVersion=142.0\r\n' }, 'firefox 142.0'],
  ])('%s is found in its usual folder, and is not asked for its version', (name, program, beside, title) => {
    const path = `Program Files/${program}`;
    const files = Object.fromEntries(Object.entries(beside).map(([file, text]) => [join(path, '..', file), text]));
    const { cwd, stderr } = testOn('win32', { ...files, [path]: browser('') }, ['--engine', name]);
    expect(stderr).toContain(`${title} (${join(cwd, path)})`);
    expect(readFileSync(join(cwd, `${path}.log`), 'utf8')).toMatch(/^--headless [^\n]*\n$/);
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
});
