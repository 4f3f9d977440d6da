// The async helpers on other people's sources, beside `for await`. The programs are in tests/async/packages.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { transformSync as babel } from '@babel/core';
import { transformSync as esbuild } from 'esbuild';
import typescript from 'typescript';
import { beforeAll, describe, expect, it } from 'vitest';
import { folderWith, outputOf, writeFiles } from '../support/project.mjs';
import { shell } from '../support/shell.mjs';

const PROGRAMS = 'tests/async/packages';
const files = Object.fromEntries(
  readdirSync(PROGRAMS).map((name) => [name, readFileSync(join(PROGRAMS, name), 'utf8')]),
);

const SOURCES = {
  paginators: ['@octokit/plugin-paginate-rest', 'stripe', 'openai', '@aws-sdk/client-sqs', '@azure/core-paging'],
  queues: [
    ...['it-pushable', 'it-queueless-pushable', '@repeaterjs/repeater', 'queueable', 'event-iterator', 'emittery'],
    ...['p-event', 'rxjs-for-await', 'graphql-subscriptions', "graphql's subscribe", 'graphql-ws'],
  ],
  streams: [
    ...['csv-parse', 'split2', 'streamx', 'minipass', 'readable-stream 3', 'readable-stream 4', 'tar-stream'],
    ...['eventsource-parser', 'web-streams-polyfill', 'p-map'],
  ],
  compiled: ['Babel', 'SWC', 'TypeScript', 'esbuild'],
};

function compileGenerator(cwd) {
  const source = files['generator.mjs'];
  const swc = createRequire(join(cwd, 'package.json'))('@swc/core').transformSync;
  const presets = [['@babel/preset-env', { targets: 'node 8', modules: false }]];
  const compilerOptions = { target: 'es2017', module: 'esnext' };
  return {
    'compiled/Babel.mjs': babel(source, { presets }).code,
    'compiled/SWC.mjs': swc(source, { jsc: { target: 'es2017' } }).code,
    'compiled/TypeScript.mjs': typescript.transpileModule(source, { compilerOptions }).outputText,
    'compiled/esbuild.mjs': esbuild(source, { target: 'es2017' }).code,
  };
}

let cwd;
beforeAll(async () => {
  const manifest = { private: true, dependencies: JSON.parse(files['versions.json']) };
  cwd = folderWith({ ...files, 'package.json': JSON.stringify(manifest) });
  await shell('npm install --ignore-scripts --prefer-offline', cwd);
  const compiled = compileGenerator(cwd);
  expect(Object.values(compiled).filter((code) => code.includes('async function* generate'))).toEqual([]);
  writeFiles(cwd, compiled);
});

// No setting of this machine, such as a proxy or a real key, may reach the API clients.
function resultsOf(group) {
  const env = { ...Object.fromEntries(Object.keys(process.env).map((name) => [name, undefined])), HOME: cwd };
  return JSON.parse(outputOf(process.execPath, ['--no-warnings', 'main.mjs', group], { cwd, env }));
}

/** What `for await` gets from any source. A mock that is wrong would otherwise make both sides agree on nothing. */
const PLAIN = {
  'read to the end': { values: [0, 1, 2, 3, 4, 5, 6, 7], error: null },
  'stopped while busy': { values: [0, 1, 2], error: null },
  'stopped while idle': { values: [0, 1, 2], error: null },
  'failed midway': { values: [0, 1, 2], error: expect.stringContaining('broken') },
  'given a callback that throws while it is busy': { values: [0, 1], error: 'callback' },
  'given a callback that throws while it is idle': { values: [0, 1], error: 'callback' },
};

describe.each(Object.entries(SOURCES))('%s', (group, names) => {
  let results;
  beforeAll(() => {
    results = resultsOf(group);
    expect(Object.keys(results)).toEqual(names);
  });

  describe.each(names)('%s', (name) => {
    it.each(Object.keys(PLAIN))('%s, gives what for await gets, and leaves no more open', (situation) => {
      const { plain, chains } = results[name][situation];
      expect(plain).toMatchObject(PLAIN[situation]);
      const expected = { ...plain, isOpen: plain.isOpen ? expect.any(Boolean) : false };
      expect(chains).toEqual(Object.fromEntries(Object.keys(chains).map((way) => [way, expected])));
    });
  });
});

describe('a source that looks like something else', () => {
  let results;
  beforeAll(() => void (results = resultsOf('special')));

  it("an Express request gives its body, though it has the router's next", () => {
    expect(results.request).toBe('the body');
  });

  it("a Stripe list from flatMap's callback gives its items, though it is also a promise", () => {
    expect(results.list).toEqual(['0', '1', '2']);
  });

  it('one that an async callback has turned into its first page gets a message that says what to write', () => {
    expect(results.awaitedList).toContain('return a list without async');
  });
});
