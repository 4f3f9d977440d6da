// The three builds with a bare bundler, in an application that has it installed.
import { outputsOf, PLACES, SCRIPTS, sourcesWith } from '../support/bundler-scripts.mjs';
import { expectThreeWays, placesIn } from '../support/three-ways.mjs';
import { servedFrom, placesAt } from './pages.mjs';
import { PAGE_PLACES, pageWith } from './page-app.mjs';

/** `name` is the package of a tool of this kind. */
export const expectOnNode = (app, kind, name) =>
  expectThreeWays(PLACES, async ({ head, configure }) => {
    const files = { ...sourcesWith(head), ...configure({ 'build.mjs': SCRIPTS[kind](name) }) };
    await app.build(files, `${kind === 'bun' ? 'bun' : 'node'} build.mjs`);
    return placesIn(await app.run(...outputsOf(kind)));
  });

/** `name` is the package of a Vite. */
export const expectInPage = (app, name) =>
  expectThreeWays([...PAGE_PLACES, 'classic'], async ({ head, configure }) => {
    const script = `import { build } from '${name}'; import plugin from 'iterator-exact/vite';
      await build({ plugins: [plugin()], logLevel: 'warn' });`;
    await app.build(
      { ...pageWith(head, { hasClassic: true }), ...configure({ 'build.mjs': script }) },
      'node build.mjs',
    );
    return placesAt(await servedFrom(app, 'dist'), [...PAGE_PLACES, 'classic']);
  });
