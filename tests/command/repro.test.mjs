import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { reproScript } from '../../spec-tests/runner/repro/script.ts';
import { parseCase } from '../../spec-tests/runner/suite/parse-case.ts';
import { interpretingSuite } from '../support/interpreting.mjs';
import { FOLDER, miniSuite, testFile } from '../support/mini-suite.mjs';
import { cli, folderWith, installed, run, script, STRIP } from '../support/project.mjs';

/** Writes the script, and runs it. */
function repro(args, cwd = folderWith()) {
  expect(cli(['repro', ...args, '--output', 'out/repro.js'], { cwd })).toMatchObject({ status: 0, stderr: '' });
  return run(process.execPath, ['out/repro.js'], { cwd });
}

it('a script says what was expected and what happened, and passes once the polyfill is in it', () => {
  const expected =
    'test/take/limit-too-large.js\nExpected: A finite limit above 2^53 - 1 is a RangeError, and closes the receiver.\n';
  expect(repro(['test/take/limit-too-large.js', '--without-natives'])).toEqual({
    status: 1,
    stdout: `FAIL ${expected}Happened: Test262Error: take: expected a function, but it is missing\n`,
    stderr: '',
  });
  expect(repro(['take/limit-too-large', '--polyfill'])).toMatchObject({ status: 0, stdout: `PASS ${expected}` });
});

it('a script has only the harness that its case uses', () => {
  const { stdout } = cli(['repro', 'test/map/name.js']);
  expect(stdout).toContain('function requireMethod');
  expect(stdout).not.toMatch(/function spy|freshArray|createRealm/);
  expect(stdout.split('\n').length).toBeLessThan(100);
});

it('every case of the suite still passes on the harness that is left to it', () => {
  const read = (path) => readFileSync(join(installed, 'dist/suite', path), 'utf8');
  const { results } = JSON.parse(cli(['test', '--json']).stdout).engines[0];
  // One case of each name. Those that need a real host are run below.
  const cases = [...new Map(results.map(({ file }) => [file.split('/').pop(), file])).values()]
    .map((file) => parseCase(file, read(file)))
    .filter(({ tags }) => !tags.some((tag) => /cross-realm|IsHTMLDDA|using/.test(tag)));
  const failures = cases.flatMap((testCase) => {
    const harness = Object.fromEntries(testCase.includes.map((name) => [name, read(`harness/${name}`)]));
    let said;
    const context = createContext({ print: (text) => (said = text) });
    runInContext(
      `${STRIP}${script};try { ${reproScript(testCase, { harness, preludes: [] }, false)} } catch {}`,
      context,
    );
    return said.startsWith('PASS') ? [] : said;
  });
  expect([failures, cases.length > 250]).toEqual([[], true]);
});

it.each(['map/foreign-next', 'map/error-realm', 'map/callback-document-all'])(
  '%s gets what it needs of $262',
  (name) => {
    expect(repro([name, '--polyfill']).status).toBe(0);
  },
);

describe("a script keeps test262's rules", () => {
  const cwd = interpretingSuite();
  it.each([
    ['asyncManyTurns', 0],
    ['asyncDoneThenFails', 1],
    ['parseErrorByOwnDirective', 0],
    ['parseErrorComesLate', 1],
    ['rawHasNoHarness', 0],
    ['harnessScopeIsShared', 0],
    ['evalScriptThrowsInRealm', 0],
    ['detaches', 0],
    ['collects', 0],
  ])('%s exits with %d', (name, status) => {
    const stdout = expect.stringMatching(status ? /^FAIL/ : /^PASS/);
    expect(repro([join(cwd, FOLDER, `${name}.js`)])).toEqual({ status, stdout, stderr: '' });
  });
});

it('a case is still sloppy in a project of ES modules', () => {
  const cwd = miniSuite(
    { a: testFile('undeclared = 1;', 'flags: [noStrict]') },
    { 'package.json': '{ "type": "module" }' },
  );
  expect(repro([`${FOLDER}/a.js`, '--suite', '.'], cwd).stdout).toMatch(/^PASS/);
});

describe("a script's own variables", () => {
  const ASYNC = 'flags: [async]';
  const files = { 'harness/doneprintHandle.js': readFileSync('spec-tests/harness/doneprintHandle.js'), 'p.js': '' };
  const scriptFor = (a) =>
    cli(['repro', `${FOLDER}/a.js`, '--suite', '.', '--prelude', 'p.js'], { cwd: miniSuite({ a }, files) }).stdout;
  const outputOf = (source) => run(process.execPath, ['a.cjs'], { cwd: folderWith({ 'a.cjs': source }) }).stdout;

  it("are out of the case's scope, whatever they are called, and so are those of Node's module", () => {
    const usesAll = 'if (0) $262.createRealm(), $262.gc(); $DONE();';
    const words = new Set(
      [
        ...scriptFor(testFile(usesAll, ASYNC)).matchAll(/\b(?:var|function) \(?(\w+)|[(,] ?(\w+)(?=[,)] )|(\w+) = /g),
      ].flatMap((match) => match.slice(1)),
    );
    const names = [...words, 'require', 'module'].filter(
      (word) => /^[a-z]/.test(word ?? '') && !/^(global|print|null|true|false|this|eval|structuredClone)$/.test(word),
    );
    expect(names).toEqual(expect.arrayContaining(['runCase', 'setUp', 'shell262', 'preludes', 'checksLeft', 'body']));

    const script = scriptFor(
      testFile(
        `${names.map((name) => `if (typeof ${name} !== 'undefined') throw '${name}';`).join('\n')}\n${usesAll}`,
        ASYNC,
      ),
    );
    expect([outputOf(script).replace(/\n.*\n?/, ' '), script.includes('caseSource')]).toEqual([
      `PASS ${FOLDER}/a.js `,
      false,
    ]);
  });

  it('cannot be set by a case, to hide its failure', () => {
    const a = testFile(
      'var log; report = failure = completed = function () {};\n$DONE(new Error("seen"));',
      'flags: [async, noStrict]',
    );
    expect(outputOf(scriptFor(a))).toMatch(/^FAIL[^]*Happened: .*seen/);
  });

  it('do not include the arguments of a function around the case', () => {
    expect(outputOf(scriptFor('assert.same(typeof arguments, "undefined");'))).toMatch(/^PASS/);
  });
});

it('a script names the member of $262 that its host cannot give', () => {
  expect(repro([join(interpretingSuite(), FOLDER, 'hasAgents.js')]).stderr).toContain(
    'Error: the case needs a shell that has its own $262.agent',
  );
});

it('what a harness file does besides declaring is kept', () => {
  const harness = [
    'var first = 1, second = 2;',
    'Array.prototype.extra = function () {};',
    'if (first) {\n  var third = 3;\n}\nelse third = 4;',
    'var text = `\n// kept\nfunction unused() {}\n`;',
  ];
  const body = 'assert.equal([second, third, typeof [].extra, text.length], [2, 3, "function", 30]);';
  const cwd = miniSuite({ a: testFile(body, 'includes: [more.js]') }, { 'harness/more.js': harness.join('\n') });
  expect(repro([`${FOLDER}/a.js`, '--suite', '.'], cwd).stdout).toMatch(/^PASS/);
});

it('the command that a failing run prints shows that failure', () => {
  const cwd = miniSuite({ a: 'undeclared = word;' }, { 'my prelude.js': 'var word = 1;' });
  const { stdout } = cli(['test', '--suite', '.', '--prelude', 'my prelude.js'], { cwd });
  const [, args] = /^ +npx iterator-exact (repro .*)$/m.exec(stdout);
  writeFileSync(
    join(cwd, 'repro.js'),
    run('sh', ['-c', `"${process.execPath}" "${installed}/dist/cli/main.js" ${args}`], { cwd }).stdout,
  );
  expect(run(process.execPath, ['repro.js'], { cwd })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Happened: ReferenceError: undeclared is not defined'),
  });
});

it.each([
  [[], 'repro takes one case'],
  [['test/map/absent.js', '--suite', '.'], 'the suite has no case test/map/absent.js'],
  [[`${FOLDER}/module.js`], 'needs modules'],
  [[`${FOLDER}/sloppy.js`, '--strict'], 'is not to be run in strict mode'],
  [[`${FOLDER}/sloppy.js`, '--output', `${FOLDER}/sloppy.js`], 'would overwrite'],
])('repro %j exits 2, naming the cause', (args, cause) => {
  const cwd = miniSuite({ module: testFile('', 'flags: [module]'), sloppy: testFile('', 'flags: [noStrict]') });
  expect(cli(['repro', ...args], { cwd })).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
});
