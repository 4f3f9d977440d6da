import { ESLint } from 'eslint';
import { expect, it } from 'vitest';

const eslint = new ESLint();

it.each([
  ['polyfill/methods', '../objects/helper.js', true],
  ['polyfill/async/operations', '../../operations/values.js', true],
  ['polyfill/operations', '../objects/helper.js', false],
  ['polyfill/pure', '../install/choose.js', false],
  ['polyfill/methods', '../async/operations/await.js', false],
  ['polyfill/entries', '../../spec-tests/runner/system/files.js', false],
  ['polyfill/unlisted', '../intrinsics.js', false],
  ['spec-tests/runner/commands', '../system/files.js', true],
  ['spec-tests/runner/guest/hosts', '../driver/host.js', true],
  ['spec-tests/runner/system', '../reporters/html.js', false],
  ['spec-tests/runner/suite', '../engines/kinds.js', false],
  ['spec-tests/runner/engines', '../guest/shell.js', false],
  ['spec-tests/runner/guest', '../system/files.js', false],
  ['spec-tests/runner/guest/driver', '../hosts/node.js', false],
  ['spec-tests/runner/protocol', 'node:fs', false],
])('whether the linter lets %s import %s is %s', async (folder, path, allowed) => {
  const [{ messages }] = await eslint.lintText(`import '${path}';\n`, { filePath: `${folder}/file.ts` });
  expect(messages.length === 0).toBe(allowed);
});
