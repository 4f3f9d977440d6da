import { chromiumProfile, firefoxProfile } from './browser-profiles.js';
import { browser } from './browsers.js';
import { node, quickjs, shell, type Launcher } from './shells.js';

export interface Kind {
  name: string;
  /** The names that its binary usually has. */
  binary: RegExp;
  /** Finds the version in what `--version` prints, and so recognises a binary with another name. */
  version: RegExp;
  launcher(path: string): Launcher;
}

export const kinds: Kind[] = [
  { name: 'node', binary: /^node(js)?-?[\d.]*$/, version: /^v(\d+\.\d+\.\d+\S*)\s*$/m, launcher: node },
  {
    name: 'bun',
    binary: /^bun-?[\d.]*$/,
    version: /^(\d+\.\d+\.\d+\S*)\s*$/,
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
    binary: /^(js\d+|sm|spidermonkey)$/,
    version: /^JavaScript-C(\S+)/,
    launcher: shell('spidermonkey'),
  },
  {
    name: 'jsc',
    binary: /^(jsc|javascriptcore)$/,
    // It cannot say its version, but it refuses in words of its own.
    version: /^ERROR: invalid option: --version/m,
    launcher: shell('jsc'),
  },
  { name: 'hermes', binary: /^hermes$/, version: /Hermes release version: (\S+)/, launcher: shell('one-realm', '-w') },
  {
    name: 'quickjs',
    binary: /^(qjs|quickjs|quickjs-emscripten)$/,
    version: /QuickJS(?:-ng)? version (\S+)/,
    launcher: quickjs,
  },
  {
    name: 'chromium',
    binary: /^(chromium(-browser)?|chrome|google-chrome(-stable)?)$/,
    version: /^(?:Chromium|Google Chrome\D*) ([\d.]+)/m,
    launcher: browser(chromiumProfile),
  },
  {
    name: 'firefox',
    binary: /^firefox(-esr)?$/,
    version: /^Mozilla Firefox (\S+)/m,
    launcher: browser(firefoxProfile),
  },
];
