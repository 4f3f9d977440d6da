import { describe, expect, it } from 'vitest';
import { projectWith, recipe } from './recipes.mjs';

const SOURCES = {
  array: '[1].values()',
  URLSearchParams: "new URLSearchParams('a=1').keys()",
  Headers: "new Headers({ a: '1' }).keys()",
  FormData: "((form) => (form.set('a', '1'), form.keys()))(new FormData())",
  Buffer: "Buffer.from('a').keys()",
  Uint8Array: 'new Uint8Array(1).keys()',
};
const DOM_SOURCES = { ...SOURCES, NodeList: "document.querySelectorAll('body').keys()" };

const testFile = (head, sources) =>
  head +
  Object.entries(sources)
    .map(
      ([name, source]) =>
        `test('${name}', () => expect(Iterator.concat(${source}.map(() => 1).chunks(1)).toArray()).toEqual([[1]]));`,
    )
    .join('\n');

/** Two of each, so that a worker meets jsdom after it has run a test without. */
const testFiles = (runner) =>
  Object.fromEntries(
    ['a', 'b'].flatMap((name) => [
      [`${name}-node.test.js`, testFile('', SOURCES)],
      [`${name}-dom.test.js`, testFile(`/** @${runner}-environment jsdom */\n`, DOM_SOURCES)],
    ]),
  );

describe('on Node 20, iterators of the host and of the DOM have the helpers', () => {
  it.each(['--runInBand', '--maxWorkers=2 --no-cache'])('in Jest with %s', (flags) => {
    const { files, command } = recipe('Jest');
    expect(projectWith({ ...files, ...testFiles('jest') }).shell(`${command} ${flags}`)).toMatch(
      /Tests: +26 passed, 26 total/,
    );
  });

  it.each(['forks', 'threads'])('in vitest with %s', (pool) => {
    const { shell } = projectWith({ ...recipe('Vitest').files, ...testFiles('vitest') });
    expect(shell(`vitest run --globals --pool ${pool}`)).toMatch(/Tests +26 passed \(26\)/);
  });
});

it("vitest gets the helpers from the Vite plugin in a project's config, also in what it hoists", () => {
  const test = `import { word } from './word.js'; vi.mock('./word.js', () => ({ word: [1].values().toArray() }));
    const hoisted = vi.hoisted(() => [2].values().toArray());
    test('mock', () => expect([word, hoisted]).toEqual([[1], [2]]));`;
  const { shell } = projectWith({ ...recipe('Set-up').files, 'word.js': 'export const word = 0;', 'a.test.js': test });
  expect(shell('vitest run --globals')).toMatch(/Tests +1 passed/);
});

it("jsdom runs scripts after Jest's preload", () => {
  const main = `const { window } = new (require('jsdom').JSDOM)('', { runScripts: 'outside-only' });
    console.log(window.eval('1 + 1'), new URLSearchParams('a=1').keys().toArray(), typeof Iterator);`;
  const { shell } = projectWith({ ...recipe('Jest').files, 'main.js': main });
  expect(shell('node -r ./host.cjs main.js')).toBe("2 [ 'a' ] undefined\n");
});
