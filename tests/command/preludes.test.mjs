import { describe, expect, it } from 'vitest';
import { ENCODINGS, miniSuite, runMini } from '../support/mini-suite.mjs';
import { cli, folderWith, runSuite } from '../support/project.mjs';

it('loads preludes before the harness, and in every new realm', () => {
  const source =
    'assert.same(early, "undefined"); assert.same($262.createRealm().createRealm().global.early, "undefined");';
  expect(runMini({ a: source }, ['--prelude', 'p.js'], { 'p.js': 'var early = typeof assert;' })).toMatchObject({
    exitCode: 0,
    passed: 1,
  });
});

it('a prelude that throws is named as the cause, and not the case that was to follow', () => {
  // It loads once in each process, and so gets past the command's first check.
  const prelude = "var host = print.constructor('return process')(); if (host.loaded) null.key; host.loaded = true;";
  const { stdout } = cli(['test', '--suite', '.', '--prelude', 'p.js'], {
    cwd: miniSuite({ a: '', b: '' }, { 'p.js': prelude }),
  });
  expect(stdout.match(/FAIL .*/g)).toEqual([expect.stringMatching(/^FAIL the prelude p\.js throws\b/)]);
});

const CASE = { a: 'assert.same(word, "here");' };

it.each([
  [
    'a bundle that has its own require',
    'p.js',
    '(function (require, module) { word = require("a"); })(function () { return "here"; });',
  ],
  ['a UMD file', 'p.js', 'if (typeof module === "object") module.exports = require("a"); else var word = "here";'],
  ['a script that speaks of modules', 'p.mjs', '// import a from "a";\nvar word = "here";'],
  ['an .mjs file, which is strict,', 'p.mjs', 'var word = (function () { return this || "here"; })();'],
])('%s loads as it is, without esbuild', (_, name, source) => {
  expect(runMini(CASE, ['--prelude', name], { [name]: source })).toMatchObject({
    passed: 1,
    preludes: [name],
    stderr: '',
  });
});

describe('with esbuild', () => {
  const PACKAGE = {
    'node_modules/words/package.json': '{ "sideEffects": false, "exports": { "./auto": { "import": "./auto.mjs" } } }',
    'node_modules/words/auto.mjs': 'globalThis.word = "here"; export {};',
  };
  const test = (prelude, files, cases = CASE) => {
    const cwd = folderWith(files, ['esbuild']);
    return cli(['test', '--suite', miniSuite(cases), '--prelude', prelude], { cwd });
  };

  it.each([
    ['a package that only has an import condition, and denies its side effects', 'words/auto', PACKAGE],
    [
      'an ES module, which stays strict',
      'p.js',
      { 'p.js': 'export {}; globalThis.word = (function () { return this || "here"; })();' },
    ],
    [
      'a CommonJS file, which stays sloppy',
      'p.js',
      { 'p.js': 'word = require("./q");', 'q.js': 'module.exports = global.Object && "here";' },
    ],
    [
      'a module as Windows may save it',
      'P.MJS',
      { 'P.MJS': ENCODINGS['UTF-16LE']('export {}; globalThis.word = "here";') },
    ],
    ['TypeScript', 'p.ts', { 'p.ts': '(globalThis as any).word = "here";' }],
    [
      'TypeScript that asks to be strict',
      'p.ts',
      { 'p.ts': '"use strict";\nglobalThis.word = (function () { return this || "here"; })();' },
    ],
    ['a file that first misses `global`', 'p.cjs', { 'p.cjs': 'global.word = "here"; module.exports = {};' }],
    ['a file that first misses `process`', 'p.cjs', { 'p.cjs': 'if (process.env.NODE_ENV) word = "here";' }],
    ['a folder', './lib', { 'lib/index.js': 'exports.a = word = "here";' }],
  ])('%s is bundled', (_, prelude, files) => {
    expect(test(prelude, files)).toMatchObject({ status: 0, stderr: '' });
  });

  it('an error from a bundle has its line in the original file', () => {
    const files = {
      'p.mjs': 'import "./q.mjs";',
      'q.mjs': '// one\nglobalThis.go = () => {\n  throw new RangeError("no");\n};',
    };
    expect(test('p.mjs', files, { a: 'go();' }).stdout).toContain(
      'line 6: go();\n    thrown at q.mjs:3: throw new RangeError("no");',
    );
  });

  it.each([
    ['absent/auto', {}, 'cannot read the prelude absent/auto: there is no such file, and no such package'],
    [
      'p.mjs',
      { 'p.mjs': '\nimport "absent";' },
      'cannot bundle the prelude p.mjs: p.mjs, line 2: Could not resolve "absent"',
    ],
  ])('%s is refused, with the cause', (prelude, files, cause) => {
    expect(test(prelude, files)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  });

  it('core-js is judged by its name', () => {
    const args = [
      '--prelude',
      'core-js/es/iterator',
      '--without-natives',
      '--filter',
      'toArray/name',
      '--filter',
      'map/name',
    ];
    expect(runSuite(args, { cwd: folderWith({}, ['esbuild', 'core-js']) })).toMatchObject({
      passed: 2,
      preludes: ['core-js/es/iterator'],
      withoutNatives: true,
    });
  });
});

it.each(['core-js/es/iterator', 'p.mjs'])('without esbuild, %s gets a message that says what to install', (prelude) => {
  const cwd = folderWith({ 'p.mjs': 'export {};' }, ['core-js']);
  expect(cli(['doctor', '--prelude', prelude], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('npm install --save-dev esbuild'),
  });
});

it('a prelude that throws is named, with its line', () => {
  const cwd = miniSuite(CASE, { 'p.js': 'var a;\na.b;' });
  expect(cli(['test', '--suite', '.', '--prelude', 'p.js'], { cwd }).stderr).toMatch(
    /the prelude p\.js threw: TypeError: .*, at p\.js:2: a\.b;\n$/,
  );
});
