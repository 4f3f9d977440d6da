import { chromiumProfile, firefoxProfile } from './browser-profiles.js';
import { browser } from './browsers.js';
import type { Launcher } from './engine.js';
import { anyShell, node, plainShell, quickjs, shell } from './shells.js';
import { safari, webkit } from './webkit.js';

export interface Kind {
  name: string;
  /** The names that its binary usually has. */
  binary?: RegExp;
  /** Finds the version in what the binary says of itself, and so recognises one with another name. */
  version: RegExp;
  /** If it is not `--version`. */
  versionFlag?: string;
  isBrowser?: boolean;
  launcher(path: string, flags: string[]): Launcher;
}

export const kinds: Kind[] = [
  { name: 'node', binary: /^node(js)?-?[\d.]*$/, version: /^v(\d+\.\d+\.\d+\S*)\s*$/m, launcher: node },
  {
    name: 'bun',
    binary: /^bun-?[\d.]*$/,
    version: /^(\d+\.\d+\.\d+\S*)\s+Bun\b/,
    launcher: shell('node', 'run', '--no-install'),
  },
  {
    name: 'deno',
    binary: /^deno-?[\d.]*$/,
    version: /^deno (\S+)/,
    launcher: shell('node', 'run', '--no-config', '--no-remote', '--allow-read', '--v8-flags=--allow-natives-syntax'),
  },
  {
    name: 'spidermonkey',
    binary: /^(js\d+|(sm|spidermonkey)(-\d[\w.]*)?)$/,
    version: /^JavaScript-C(\S+)/,
    launcher: shell('spidermonkey'),
  },
  {
    name: 'jsc',
    binary: /^(jsc|javascriptcore)(-\d[\w.@]*)?$/,
    // It cannot say its version, but it refuses in words of its own.
    version: /^ERROR: invalid option: --version/m,
    launcher: shell('$262'),
  },
  {
    name: 'hermes',
    binary: /^hermes(-\d[\w.]*)?$/,
    version: /Hermes release version: (\S+)/,
    launcher: plainShell('-w'),
  },
  {
    name: 'xs',
    binary: /^xst(-\d[\w.]*)?$/,
    version: /^XS (\d[\d.]*)/m,
    versionFlag: '-v',
    launcher: plainShell('-s'),
  },
  {
    name: 'quickjs',
    binary: /^((qjs|quickjs)(-ng)?(-v?\d[\w.-]*)?|quickjs-emscripten)$/,
    version: /QuickJS(?:-ng)? version (\S+)/,
    launcher: quickjs,
  },
  {
    name: 'chromium',
    binary: /^(chromium(-browser)?|chrome|google-chrome(-(stable|beta|dev|unstable|canary|for-testing))?)$/,
    version: /^(?:Chromium|Google Chrome\D*) ([\d.]+)/m,
    isBrowser: true,
    launcher: browser(chromiumProfile),
  },
  {
    name: 'edge',
    binary: /^(msedge|microsoft-edge(-(stable|beta|dev|canary))?)$/,
    version: /^Microsoft Edge\D* ([\d.]+)/m,
    isBrowser: true,
    launcher: browser(chromiumProfile),
  },
  {
    name: 'firefox',
    binary: /^firefox(-(esr|beta|nightly|trunk|devedition|developer-edition))?$/,
    version: /^Mozilla Firefox (\S+)/m,
    isBrowser: true,
    launcher: browser(firefoxProfile),
  },
  // These two are found by their WebDriver servers.
  { name: 'webkit', binary: /^webkitwebdriver$/, version: /^(?:Usage: )?WebKitWebDriver\b/m, launcher: webkit },
  { name: 'safari', binary: /^safaridriver$/, version: /^Included with Safari\b/m, launcher: safari },
  // With no usual name, it is never found or recognised; it has to be asked for.
  { name: 'shell', version: /^.*?(\d+\.\d+[\w.+-]*)/, launcher: anyShell },
];

export const kindNames = kinds.map(({ name }) => name);

/** By its name, or by a name that its binary has, such as `chrome`. */
export const kindNamed = (text: string): Kind | undefined =>
  kinds.find(({ name, binary }) => name === text || (!/\d/.test(text) && binary?.test(text)));
