import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, it } from 'vitest';
import { oneModeSuite } from '../support/one-mode-suite.mjs';
import { enginesFolder, folderWith, outputOf, runSuite, script } from '../support/project.mjs';

const suite = oneModeSuite();

/** The cases that the stock harness cannot host on Node 20, by the tag in their `features`. */
const CANNOT_HOST = {
  IsHTMLDDA: 'its stand-in for document.all is an ordinary function',
  'using-declarations': 'it does not skip syntax that the engine lacks',
};

it('the stock test262-harness agrees with our runner on every case that it can host', () => {
  const cwd = folderWith({
    // Its prelude does not reach new realms by itself.
    'prelude.js': `${script}
      (function (createRealm) {
        $262.createRealm = function () {
          var realm = createRealm.call($262);
          realm.evalScript(${JSON.stringify(script)});
          return realm;
        };
      })($262.createRealm);`,
  });
  const options = {
    threads: 2,
    timeout: 60_000,
    'host-path': join(enginesFolder, 'node20'),
    'test262-dir': suite,
    prelude: 'prelude.js',
    reporter: 'json',
    'reporter-keys': 'file,result',
  };
  const flags = Object.entries(options).map(([name, value]) => `--${name}=${value}`);
  const stock = JSON.parse(
    outputOf(
      process.execPath,
      [resolve('node_modules/test262-harness/bin/run.js'), ...flags, `${suite}/test/**/*.js`],
      { cwd },
    ),
  );

  const canHost = ([file]) => {
    const tags = /^features:.*/m.exec(readFileSync(join(suite, file), 'utf8'))[0];
    return !Object.keys(CANNOT_HOST).some((tag) => tags.includes(tag));
  };
  const table = (rows) => Object.fromEntries(rows.filter(canHost));
  const ours = runSuite(['--suite', suite, '--polyfill', '--engine', 'node20', '--timeout', '60']).results;
  expect(
    table(stock.map(({ file, result }) => [/test\/\w+\/[^/]+$/.exec(file)[0], result.pass ? 'pass' : 'fail'])),
  ).toEqual(table(ours.map(({ file, status }) => [file, status])));
});

it('a host that only test262-harness knows goes through it', () => {
  const cwd = folderWith({}, ['test262-harness']);
  const args = ['--engine', 'jsshell=js102', '--filter', 'test/map/foreign'];
  expect(runSuite([...args, '--polyfill'], { cwd })).toMatchObject({ name: 'jsshell', passed: 2, failed: 0 });
  expect(runSuite(args, { cwd })).toMatchObject({ passed: 0, failed: 2 });
});
