// The list in docs/engines.md of the faults that test262 does not find.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { runSuite } from '../../support/project.mjs';

const sections = readFileSync('docs/engines.md', 'utf8')
  .split(/^### /m)
  .slice(1)
  .map((text) => {
    const [, name, major] = /^(\w+) ?(\d*)/.exec(text);
    const files = [...text.matchAll(/iterator-exact repro (\S+)`/g)].map(([, path]) => `test/${path}.js`);
    return [name === 'node' ? name + major : name, files.sort()];
  });

const statusesOf = (files, ...args) =>
  runSuite([...files.flatMap((file) => ['--filter', file]), '--timeout', '60', ...args]).results.map(
    ({ file, status }) => [file, status],
  );

// The other engines come from the system, or from outside CI, and so may have mended theirs.
const PINNED = /^(node|deno|bun|quickjs)/;

it.each(sections.filter(([engine]) => PINNED.test(engine)))('%s fails each case that is listed', (engine, files) => {
  expect(statusesOf(files, '--engine', engine)).toEqual(files.map((file) => [file, 'fail']));
});

it('each case that is listed exists, and passes with the polyfill', () => {
  const files = [...new Set(sections.flatMap(([, some]) => some))].sort();
  expect(statusesOf(files, '--engine', 'node26', '--without-natives', '--polyfill')).toEqual(
    files.map((file) => [file, 'pass']),
  );
});
