import { join } from 'node:path';
import compat from 'core-js-compat';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { cli, folderWith, installed, NAMES, run } from '../support/project.mjs';

const targets = (args, files) =>
  cli(['targets', ...args], { cwd: folderWith(files, ['browserslist', 'core-js-compat']) });
const answer = (args, files) => JSON.parse(targets([...args, '--json'], files).stdout);
const imports = ({ stdout }) => [...stdout.matchAll(/^import 'iterator-exact\/(.*)';$/gm)].map(([, entry]) => entry);

it('gives auto where everything is needed', () => {
  expect(imports(targets(['node 20']))).toEqual(['auto']);
});

it("lays our findings over core-js-compat, and defaults to the project's config", () => {
  const entries = imports(targets([], { '.browserslistrc': 'node 24' }));
  expect(entries).toEqual(expect.arrayContaining(['auto/map', 'auto/chunks']));
  expect(entries).not.toContain('auto/some');
});

it('names a bad query, and says what to install', () => {
  expect(targets(['nonsense'])).toMatchObject({ status: 2, stderr: expect.stringContaining('"nonsense"') });
  expect(cli(['targets'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('npm install --save-dev browserslist core-js-compat'),
  });
});

it.each([
  ['safari 15, safari TP', ['safari 15']],
  ['safari TP, safari 9, safari 15.2-15.3', ['safari 9']],
  ['and_chr >= 120', ['and_chr 120']],
  ['and_ff >= 100', ['and_ff 100']],
  ['ios >= 15.3', ['ios_saf 15.2-15.3']],
  ['op_mini all, chrome 100, chrome 99', ['chrome 99', 'op_mini all']],
])('for %s, the oldest targets are %j, and they need map', (query, oldest) => {
  expect(answer([query])).toMatchObject({ targets: oldest, features: { map: { needed: true, by: oldest } } });
});

it.each(['current node', 'safari TP'])('has an answer for %s', (query) => {
  expect(targets([query])).toMatchObject({
    status: 0,
    stderr: '',
    stdout: expect.stringContaining("import 'iterator-exact/"),
  });
});

const CONFIG = { '.browserslistrc': 'chrome 140\n[old]\nchrome 80\n' };

it('--env picks a section of the config, and --reporter json is --json', () => {
  expect(answer([], CONFIG).targets).toEqual(['chrome 140']);
  expect(JSON.parse(targets(['--env', 'old', '--reporter', 'json'], CONFIG).stdout)).toEqual({
    formatVersion: 1,
    query: null,
    env: 'old',
    targets: ['chrome 80'],
    features: Object.fromEntries(['Iterator', ...NAMES].map((name) => [name, { needed: true, by: ['chrome 80'] }])),
    imports: ['iterator-exact/auto'],
  });
});

it.each([
  ['in UTF-16', Buffer.from('\ufeffchrome 140', 'utf16le'), 'reads only UTF-8'],
  ['with only another environment', '[old]\nchrome 80', 'no query for this environment'],
])('names the cause for a config %s', (_, config, cause) => {
  expect(targets([], { '.browserslistrc': config })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
});

it('warns of an environment that the config does not have', () => {
  expect(targets(['--env', 'odl'], CONFIG).stderr).toMatch(/no environment "odl".* It has: old\n$/);
});

const QUERIES = 400;

/** The command's answers, from one process, since loading the data takes longer than a query. */
function answersTo(queries) {
  const script = `const command = ${JSON.stringify(join(installed, 'dist/cli/command.js'))};
    process.setMaxListeners(0);
    process.stdout.setMaxListeners(0);
    process.stderr.setMaxListeners(0);
    process.exit = () => {};
    console.error = (_, error) => console.log(JSON.stringify({ error }, null, 2));
    (async () => {
      for (const query of ${JSON.stringify(queries)}) {
        process.argv.splice(2, 9, 'targets', query, '--json');
        delete require.cache[command];
        require(command);
        await new Promise(setImmediate);
      }
    })();`;
  const cwd = folderWith({ 'all.cjs': script }, ['browserslist', 'core-js-compat']);
  return run(process.execPath, ['all.cjs'], { cwd })
    .stdout.split(/(?<=^})\n(?={)/m)
    .map((text) => JSON.parse(text));
}

/** Ranges of versions that reach from before the first helpers to the newest data. */
const VERSIONS = {
  chrome: [110, 150],
  and_chr: [110, 150],
  android: [110, 150],
  edge: [110, 145],
  firefox: [120, 150],
  and_ff: [120, 150],
  safari: [15, 26],
  ios: [15, 26],
  opera: [100, 120],
  samsung: [20, 29],
  node: [20, 25],
};
const PHRASES = [
  'safari TP',
  'current node',
  'firefox esr',
  'unreleased versions',
  'last 1 op_mob version',
  'op_mini all',
  'electron >= 35',
  'maintained node versions',
  '> 5%',
  'since 2026',
  'last 1 kaios version',
];

it('never calls a feature unneeded that core-js-compat calls needed', () => {
  const range = fc.constantFrom(...Object.entries(VERSIONS)).chain(([name, [min, max]]) =>
    fc.oneof(
      fc.integer({ min, max }).map((version) => `${name} >= ${version}`),
      fc.integer({ min: 1, max: 12 }).map((count) => `last ${count} ${name} versions`),
    ),
  );
  const term = fc.oneof({ arbitrary: range, weight: 3 }, fc.constantFrom(...PHRASES));
  const query = fc.tuple(
    fc.array(term, { minLength: 1, maxLength: 3 }),
    fc.constantFrom('', '', ', not dead', ', not and_chr > 140', ', not safari < 18'),
  );
  const queries = fc.sample(query, { seed: 2026, numRuns: QUERIES }).map(([terms, tail]) => terms.join(', ') + tail);
  const answers = answersTo(queries);

  const moduleOf = (name) =>
    `es.iterator.${name === 'Iterator' ? 'constructor' : name.replace(/[A-Z]/, '-$&').toLowerCase()}`;
  const rows = queries.flatMap((query, index) => {
    if (answers[index].error?.endsWith('it matches no browser')) return [];
    const { list } = compat({ targets: query, modules: ['es.iterator.'] });
    return Object.entries(answers[index].features).map(([name, { needed }]) => ({
      query,
      name,
      needed,
      due: list.includes(moduleOf(name)),
    }));
  });
  expect(rows.filter(({ needed, due }) => due && !needed)).toEqual([]);
  // Calling everything needed would pass too.
  expect(rows.filter(({ needed }) => !needed).length).toBeGreaterThan(QUERIES);
  expect(rows.filter(({ due }) => due).length).toBeGreaterThan(QUERIES);
});
