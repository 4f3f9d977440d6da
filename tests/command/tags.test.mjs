// Other runners skip a case only by its `features`, so those must name all that it needs.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { installed } from '../support/project.mjs';

const folder = join(installed, 'dist/suite/test');
const cases = readdirSync(folder, { recursive: true })
  .filter((file) => file.endsWith('.js'))
  .map((file) => {
    const [head, code] = readFileSync(join(folder, file), 'utf8').split('---*/');
    return { file, code, tags: /^features: \[(.*)\]/m.exec(head)[1].split(', ') };
  });
const syncCases = cases.filter(({ file }) => !file.startsWith('async'));

const untagged = (some, tag, sign) => {
  const users = some.filter(({ code }) => sign.test(code));
  expect(users.length).toBeGreaterThan(0);
  return users.filter(({ tags }) => !tags.includes(tag)).map(({ file }) => file);
};

it.each([
  ['IsHTMLDDA', /IsHTMLDDA/],
  ['cross-realm', /createRealm/],
  ['async-iterator-helpers', /AsyncIterator|asyncCase/],
  ['using-declarations', /\busing \w+ =/],
])('each case that needs %s has that tag, and the manual names it', (tag, sign) => {
  expect(untagged(cases, tag, sign)).toEqual([]);
  expect(readFileSync('docs/suite.md', 'utf8')).toContain(`\`${tag}\``);
});

it.each([
  ['iterator-sequencing', /Iterator\.concat|'concat'/],
  ['joint-iteration', /[.']zip/],
  ['iterator-chunking', /[.' ](chunks|windows)\b/],
  ['iterator-includes', /[.' ]includes\b/],
  ['Proxy', /\bProxy\(|watched\(|withProxy/],
  ['Reflect', /Reflect\.(?!construct)|watched\(|withProxy|withBuiltins/],
  ['Map', /new Map\b/],
  ['Promise', /\bPromise\b/],
  ['Set', /new Set\b/],
])('each sync case that needs %s has that tag', (tag, sign) => {
  expect(untagged(syncCases, tag, sign)).toEqual([]);
});
