// Tools that ignore the exports map, and so need the files at the package's root.
import { expect, it } from 'vitest';
import { outputOf } from '../support/project.mjs';
import { projectWith } from './recipes.mjs';

const ENTRIES = ['auto', 'missing']
  .flatMap((way) => [way, `${way}/join`, `lowered/${way}`, `lowered/${way}/join`])
  .flatMap((name) => [name, `${name}.js`]);
const USE = "console.log([1, 2].keys().join('+'));";

it.each(ENTRIES)('Node 6 loads %s', (entry) => {
  expect(outputOf('node6', ['-e', `require('iterator-exact/${entry}'); ${USE}`])).toBe('0+1\n');
});

it('webpack 4 finds each installing entry, and does not drop it as unused', () => {
  const sources = ENTRIES.map((entry, index) => [`${index}.js`, `import 'iterator-exact/${entry}'; ${USE}`]);
  const entry = Object.fromEntries(sources.map(([file], index) => [index, `./${file}`]));
  const { cwd, shell } = projectWith({
    ...Object.fromEntries(sources),
    'build.js': `const options = { mode: 'production', optimization: { minimize: false }, entry: ${JSON.stringify(entry)} };
      require('webpack4')(options, (error, stats) => {
        if (error || stats.hasErrors()) throw error || new Error(stats.toString());
      });`,
  });
  shell('node --openssl-legacy-provider build.js');
  expect(sources.map(([file]) => outputOf('node20', [`dist/${file}`], { cwd }))).toEqual(ENTRIES.map(() => '0+1\n'));
});
