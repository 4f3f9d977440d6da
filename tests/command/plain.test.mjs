// The plain way, on the running Node and on hosts that are made of it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'acorn';
import { describe, expect, it } from 'vitest';
import { miniSuite, runMini, testFile, verdicts } from '../support/mini-suite.mjs';
import { cli } from '../support/project.mjs';

const once = (body, meta = '') => testFile(body, `flags: [onlyStrict]\n${meta}`);

/** A shell that runs its file in a new context, which has `print` and whatever `setUp` gives it. */
const shell = (setUp = '') => `#!${process.execPath}
  const [fs, vm] = [require('fs'), require('vm')];
  if (process.argv[2] === '--version') return;
  let source = fs.readFileSync(process.argv[2], 'utf8');
  const context = vm.createContext({ print: console.log }, { codeGeneration: { strings: false } });
  const run = (text) => vm.runInContext(text, context, 'given.js');
  ${setUp}
  run(source);`;
const runOn = (setUp, cases, args = [], files) =>
  runMini(cases, ['--engine', 'shell=./engine', ...args], { ...files, engine: shell(setUp) });

it('a host that forbids eval gets ES5 scripts, and skips what it cannot judge', () => {
  const cwd = miniSuite(
    {
      fails: once('\nassert.same(1, 2);'),
      strictOnly: 'undeclared = word;',
      evaluates: once('eval("1");'),
      readsOwnGlobal: once('var own = 1; assert.same(this.own, 1);'),
    },
    { engine: shell("fs.appendFileSync(__filename + '.log', source + ';');"), 'p.js': 'var word = 1;' },
  );
  const { stdout, stderr } = cli(
    ['test', '--suite', '.', '--json', '--engine', 'shell=./engine', '--prelude', 'p.js'],
    {
      cwd,
    },
  );
  const [report] = JSON.parse(stdout).engines;
  expect(verdicts(report)).toEqual({
    fails: 'fail: Test262Error: expected 2, but got 1',
    strictOnly: 'fail: (strict mode only) ReferenceError: undeclared is not defined',
    evaluates: 'skip: the engine or its host lacks: eval',
    readsOwnGlobal: 'skip: the engine or its host lacks: a way to run the case as global code',
  });
  expect(report.results.find(({ file }) => file.endsWith('fails.js')).location).toMatchObject({ line: 8 });
  expect(stderr).toMatch(/^warning: shell is run the plain way, .* since it cannot make a second realm\n/);
  const scripts = readFileSync(join(cwd, 'engine.log'), 'utf8');
  expect(() => parse(scripts, { ecmaVersion: 5 })).not.toThrow();
  // The one that asks whether there is any.
  expect(scripts.match(/\beval\(/g)).toHaveLength(1);
});

it.each([
  ['cannot run the fast driver', 'evalScript: (text) => vm.runInContext(text, realm)', false],
  [
    'is wrong about strict mode',
    // As Qt's `eval` does, it keeps a strict script's variables to itself.
    'evalScript: (text) => vm.runInContext(/^"use strict"/.test(text) ? `(function () {${text}\\n}).call(this)` : text, realm)',
    true,
  ],
])('the command says so and takes the plain way, where it %s', (reason, evalScript, allowsEval) => {
  const setUp = `context.$262 = { createRealm() {
      const realm = vm.createContext();
      return { global: vm.runInContext('this', realm), ${evalScript} };
    } };
    if (${allowsEval}) source = source.replace(/\\(0, ?eval\\)\\("this"\\)/, 'globalThis');`;
  const report = runOn(setUp, { a: once('assert.same(1, 1);') });
  expect([report.passed, report.stderr]).toEqual([1, expect.stringMatching(`plain way.*${reason}`)]);
});

it('with --plain, a prelude keeps its mode and its globals, in other realms too', () => {
  const files = {
    'p.js': `var count, { first } = { first: 1 };
      for (var key in { a: 1 }) count = 0;
      const last = typeof module;
      function next() { return ++count; }
      class Thing {}
      sloppy = true;`,
    'q.js': '"use strict"; var strict = (function () { return !this; })();',
  };
  const a = once(`next();
    assert.equal([count, first, key, last, typeof Thing, sloppy, strict], [1, 1, 'a', 'undefined', 'function', true, true]);
    assert.same($262.createRealm().global.next(), 1);`);
  const report = runMini({ a }, ['--plain', '--prelude', 'p.js', '--prelude', 'q.js'], files);
  expect([verdicts(report), report.stderr]).toEqual([{ a: 'pass' }, '']);
});

it('a prelude that throws is named, with its line', () => {
  const cwd = miniSuite({ a: '' }, { 'p.js': '\nnull.key;' });
  expect(cli(['test', '--suite', '.', '--plain', '--prelude', 'p.js'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/the prelude p\.js threw: TypeError.*, at p\.js:2: null\.key;/),
  });
});

it("a case that breaks the host's way to print still gets its verdict", () => {
  const setUp = `context.write = console.log;
    delete context.print;
    run('console.log = (...lines) => { for (const line of lines) write(String(line).trim()); };');`;
  const breaks = 'Object.getPrototypeOf([].keys()).next = null; String = null; Object.prototype.toJSON = Symbol;';
  expect(verdicts(runOn(setUp, { a: once(breaks), b: once(`${breaks} throw new RangeError('b');`) }))).toEqual({
    a: 'pass',
    b: 'fail: RangeError: b',
  });
});

describe('a host', () => {
  it('may print to its standard error, after words of its own, and put lines before the script', () => {
    const setUp = `context.print = (text) => console.error('js: ' + text.trim()); source = '\\n\\n' + source;`;
    expect(runOn(setUp, { a: once('throw new Error("a");') }).failures).toMatchObject([
      { message: 'Error: a', location: { line: 7 } },
    ]);
  });

  it('may have a print that cannot be replaced', () => {
    const setUp = `const write = context.print; delete context.print; context.write = write; run('const print = write;');`;
    expect(runOn(setUp, { a: once('print("a"); throw 1;') }).failures).toMatchObject([{ printed: 'a\n' }]);
  });

  it('that runs no promise jobs, or has no sloppy mode, skips the cases that need them', () => {
    const setUp = `source = '"use strict";' + source; setImmediate(() => {}); process.nextTick(process.exit);`;
    const cases = { later: testFile('$DONE();', 'flags: [async]'), sloppy: testFile('', 'flags: [noStrict]') };
    expect(verdicts(runOn(setUp, cases, [], { 'harness/doneprintHandle.js': '' }))).toEqual({
      later: 'skip: the engine or its host lacks: promise-jobs',
      sloppy: 'skip: the engine or its host lacks: sloppy-mode',
    });
  });

  it('that loses its output as it quits fails the case, which is not taken for one that it cannot parse', () => {
    const setUp = `const held = [];
      context.print = (line) => held.push(line);
      context.quit = () => process.exit(1);
      process.on('beforeExit', () => held.length && console.log(held.splice(0).join('\\n')));`;
    expect(verdicts(runOn(setUp, { a: once('quit();') }))).toEqual({
      a: 'fail: the engine crashed or quit: it ended with exit code 1',
    });
  });
});
