import { readdirSync } from 'node:fs';
import { ESLint } from 'eslint';
import { expect, it } from 'vitest';

const eslint = new ESLint();

async function mayImport(folder, path) {
  const [{ messages }] = await eslint.lintText(`import '${path}';\n`, {
    filePath: `spec-tests/runner/${folder}/file.ts`,
  });
  return !messages.some(({ ruleId }) => ruleId === 'no-restricted-imports');
}

it.each([
  ['commands', '../system/files.js', true],
  ['guest/hosts', '../driver/host.js', true],
  ['system', '../reporters/html.js', false],
  ['suite', '../engines/kinds.js', false],
  ['engines', '../guest/shell.js', false],
  ['guest/driver', '../hosts/node.js', false],
  ['protocol', 'node:fs', false],
])('whether %s/ may import %s is %s', async (folder, path, allowed) => {
  expect(await mayImport(folder, path)).toBe(allowed);
});

it('every folder of the runner is held to the order', async () => {
  const folders = readdirSync('spec-tests/runner', { withFileTypes: true }).filter((entry) => entry.isDirectory());
  for (const { name } of folders) expect([name, await mayImport(name, '../entries/main.js')]).toEqual([name, false]);
});
