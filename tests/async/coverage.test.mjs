// The suite leaves out what the committee has left open, and real sources. So our own tests of those run here again,
// on a build that counts what they reach.
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { firstAsyncFailure, realmsWith } from '../../scripts/proof/in-process.ts';
import { instrument, spotsOf } from '../../scripts/proof/instrument.ts';
import { readAsyncSuite } from '../../scripts/proof/read-suite.ts';
import { project } from '../support/project.mjs';
import { nodeChecks } from './sources/node.mjs';
import { runChecks } from './sources/run.mjs';
import { webChecks } from './sources/web.mjs';

const coverage = {};
vi.stubGlobal('__coverage__', coverage);
const code = await instrument('polyfill/entries/async.ts', /polyfill\/async\//);
const entry = new Function(`${code}; return entry;`)();
vi.doMock('./support/entry.mjs', async (importOriginal) => ({ ...(await importOriginal()), entry }));

describe.each(['choices', 'closing', 'functions', 'overlap'])('%s', (name) => import(`./${name}.test.mjs`));

it('the suite', async () => {
  const global =
    "Object.defineProperty(this, 'AsyncIterator', { value: entry.AsyncIterator, writable: true, configurable: true });";
  const createRealm = realmsWith(code + global, { __coverage__: coverage });
  expect(await firstAsyncFailure(readAsyncSuite(), createRealm)).toBeUndefined();
});

it("an engine with no Symbol.asyncIterator, which goes by Babel's key", async () => {
  const realm = realmsWith(
    `var Symbol = { for: Symbol.for, iterator: Symbol.iterator, toStringTag: Symbol.toStringTag };${code}`,
    {
      __coverage__: coverage,
    },
  )();
  const program = "entry.toArray({ '@@asyncIterator': () => entry.from([1, 2])['@@asyncIterator']() })";
  expect(await realm.evalScript(program)).toEqual([1, 2]);
});

it('real sources', async () => {
  const checkout = process.cwd();
  process.chdir(mkdtempSync(join(project, 'case-')));
  onTestFinished(() => process.chdir(checkout));
  const results = await runChecks({ ...webChecks(entry), ...nodeChecks(entry) });
  expect(new Set(Object.values(results))).toEqual(new Set(['ok']));
});

it('together they reach every statement and branch of the async helpers', () => {
  const spots = spotsOf(coverage);
  expect(spots.filter(({ isReached }) => !isReached)).toEqual([]);
  expect(spots.length).toBeGreaterThan(500);
});
