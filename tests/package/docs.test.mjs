import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { cli, folderWith, outputOf, runSuite } from '../support/project.mjs';

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(page, 'utf8');
const blocks = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'))].map(([, code]) => code);

const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

describe.each(PAGES)('%s', (page) => {
  // In a JavaScript example, the comments are what it prints.
  it.each(blocks(page, 'js').map((code, index) => [index + 1, code]))('example %d prints what it says', (_, code) => {
    const expected = [...code.matchAll(/\/\/ (.*)/g)].map(([, line]) => line + '\n').join('');
    expect(expected).not.toBe('');
    expect(outputOf(process.execPath, ['example.mjs'], { cwd: folderWith({ 'example.mjs': code }) })).toBe(expected);
  });

  it.each(blocks(page, 'sh').flatMap((code) => code.match(/^npx iterator-exact [^#\n]*/gm) ?? []))(
    '%s runs',
    (line) => {
      const args = line
        .match(/"[^"]*"|\S+/g)
        .slice(2)
        .map((word) => word.replaceAll('"', ''));
      expect(cli(args, { cwd: folderWith({}, ['browserslist', 'core-js-compat']) })).toMatchObject({
        status: 0,
        stderr: '',
      });
    },
  );

  it('links only to what exists, and names only scripts that exist', () => {
    const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
    });
    const { scripts } = JSON.parse(read('package.json'));
    const unknown = [...read(page).matchAll(/npm run ([\w:]+)/g)].filter(([, name]) => !scripts[name]);
    expect([...broken, ...unknown].map(([text]) => text)).toEqual([]);
  });
});

it('the sample list is read, and the sample report is what the command gives', () => {
  const cwd = folderWith({ 'list.txt': blocks('docs/command.md', 'text')[0] });
  const { exitCode, stderr, results } = runSuite(
    ['--polyfill', '--filter', 'test/map/name.js', '--expected-failures', 'list.txt'],
    { cwd },
  );
  expect([exitCode, stderr]).toEqual([1, '']);
  expect(results).toEqual(JSON.parse(blocks('docs/command.md', 'json')[0]).engines[0].results);
});

it("the README's example stops reading once it has three lines", () => {
  const long = 'long '.repeat(20);
  const cwd = folderWith({
    'main.mjs': readFileSync(resolve('examples/long-lines.mjs')),
    text: `short\n${long}\n`.repeat(100),
  });
  expect(outputOf(process.execPath, ['main.mjs', 'text'], { cwd })).toBe(
    `2: ${long}\n4: ${long}\n6: ${long}\nClosed text after 512 bytes.\n`,
  );
});
