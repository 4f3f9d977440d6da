// The quick cases of the three builds. tests/frameworks has the other tools and versions, and the frameworks.
import { expect, it } from 'vitest';
import { outputsOf, PLACES, SCRIPTS, sourcesWith } from '../support/bundler-scripts.mjs';
import { folderWith, outputOf, STRIP } from '../support/project.mjs';
import { expectThreeWays, OUR_WARNING, placesIn } from '../support/three-ways.mjs';

it.each(['rollup', 'vite', 'esbuild', 'webpack'])('what %s builds has the helpers, given the plugin', (tool) =>
  expectThreeWays(PLACES, ({ head, configure }) => {
    const files = { ...sourcesWith(head), ...configure({ 'build.mjs': SCRIPTS[tool](tool) }), 'strip.cjs': STRIP };
    const cwd = folderWith(files, [tool, '@rollup/plugin-node-resolve']);
    const node = (...args) => outputOf(process.execPath, args, { cwd });
    expect(node('build.mjs')).not.toMatch(OUR_WARNING);
    return placesIn(
      outputsOf(tool)
        .map((file) => node('-r', './strip.cjs', file))
        .join(''),
    );
  }),
);
