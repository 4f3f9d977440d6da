import { expect, it } from 'vitest';
import { FOLDER, miniSuite } from '../../support/mini-suite.mjs';
import { cli, folderWith } from '../../support/project.mjs';

it.each([
  ['chrome', 'chromium'],
  ['js102', 'js102'],
  ['JavaScriptCore', 'jsc'],
  ['sm', 'sm=js102'],
])('the heading [%s] covers --engine %s', (heading, engine) => {
  const cwd = folderWith({ 'list.txt': `[${heading}]\n${FOLDER}/a.js\n` }, ['test262-harness']);
  const args = ['--suite', miniSuite({ a: 'throw 1;' }), '--engine', engine, '--expected-failures', 'list.txt'];
  expect(cli(['test', ...args], { cwd })).toMatchObject({
    status: 0,
    stderr: '',
    stdout: expect.stringContaining('1 as expected'),
  });
});
