// Builds one small application three ways: bare, with a plain import, and with the plugin.
import { expect } from 'vitest';

/** A module that needs a helper as it loads, as a dependency may. Without one it still runs, and says so. */
export const EARLY_OR_NONE = `const values = new Set([1, 2, 3]).values();
export const early = values.drop && values.join ? values.drop(1).join('+') : 'none';\n`;

const PLUGIN_IMPORT = /'iterator-exact\/(vite|rollup|esbuild|webpack)'/g;
/** It has what each tool asks of a plugin. esbuild refuses a key that it does not know, unless that is hidden. */
const NO_PLUGIN = {
  'no-plugin.mjs': "export default () => Object.defineProperty({ name: 'none', setup() {} }, 'apply', { value() {} });",
};

const withoutPlugin = (files) => ({
  ...NO_PLUGIN,
  ...Object.fromEntries(
    Object.entries(files).map(([name, text]) => [name, text.replace(PLUGIN_IMPORT, "'./no-plugin.mjs'")]),
  ),
});

/** `head` starts each of the application's entries, and `configure` gives the files of its recipe. */
const WAYS = {
  bare: { head: '', configure: withoutPlugin },
  import: { head: "import 'iterator-exact/auto';\n", configure: withoutPlugin },
  plugin: { head: '', configure: (files) => files },
};

/**
 * `attempt` builds and runs the application on engines without helpers, and gives the value of `early` in each of
 * these places. A plain import may come too late for some of them.
 */
export async function expectThreeWays(places, attempt) {
  const everywhere = (value) => Object.fromEntries(places.map((place) => [place, value]));
  const seen = {};
  for (const [name, way] of Object.entries(WAYS)) seen[name] = await attempt(way);
  expect(seen).toEqual({
    bare: everywhere('none'),
    import: everywhere(expect.stringMatching(/^(2\+3|none)$/)),
    plugin: everywhere('2+3'),
  });
}

/** What lines such as `page: 2+3` say, by place. */
export const placesIn = (text) =>
  Object.fromEntries([...text.matchAll(/(\w+): (2\+3|none)/g)].map(([, place, value]) => [place, value]));

/** Our plugin's warnings, as each tool prints them. */
export const OUR_WARNING = /iterator-exact[:\])]/;
