import { describe, expect, it } from 'vitest';
import { API, bundlers } from '../support/bundlers.mjs';
import { holderOf, plantedFaults, realmWith } from '../support/planted-faults.mjs';
import { evaluate, folderWith, NAMES, runSuite, script, STRIP } from '../support/project.mjs';

const statuses = (report) => [...new Set(Object.values(report).map(({ status }) => status))];

describe('detect', () => {
  it('reports every feature as missing, then as ok, and changes nothing itself', () => {
    const [before, global, after] = evaluate(`
      const { detect, install } = require('iterator-exact/install');
      report([detect(), typeof Iterator, (install(), detect())]);`);
    expect(Object.keys(before)).toEqual(['Iterator', ...NAMES]);
    expect([statuses(before), global, statuses(after)]).toEqual([['missing'], 'undefined', ['ok']]);
    expect(before.map).toEqual({ status: 'missing', reason: 'it is not defined' });
  });

  it('accuses nothing when the built-ins are frozen, so no probe changes one', () => {
    const inRealm = realmWith(`
      [Object, Array, Function, Iterator, Symbol].forEach((type) => Object.freeze(Object.freeze(type).prototype));
      [[].keys(), [].keys().take(0), Iterator.from({})].forEach((made) => Object.freeze(Object.getPrototypeOf(made)));`);
    expect(statuses(inRealm(API + 'api.detect()'))).toEqual(['ok']);
    expect(inRealm('api.install()')).toEqual([]);
  });

  it('accuses nothing when Object.prototype has descriptor fields', () => {
    expect(
      statuses(realmWith(API + 'Object.prototype.value = Object.prototype.writable = 1;')('api.detect()')),
    ).toEqual(['ok']);
  });
});

describe.each(plantedFaults)('with $title planted on $feature', ({ feature, reason, file, plant }) => {
  it('detect names the fault, and install repairs it', () => {
    const inRealm = realmWith(plant + API);
    expect(inRealm('api.detect()')[feature]).toEqual({ status: 'faulty', reason: expect.stringContaining(reason) });
    expect(inRealm('api.install()')).toContain(feature);
    expect(statuses(inRealm('api.detect()'))).toEqual(['ok']);
  });

  it('the suite shows it, and no longer with the polyfill', () => {
    const cwd = folderWith({ 'fault.js': STRIP + script + plant });
    const args = ['--prelude', 'fault.js', '--filter', `test/${file}.js`];
    expect(runSuite(args, { cwd })).toMatchObject({ passed: 0, failed: 1 });
    expect(runSuite([...args, '--polyfill'], { cwd })).toMatchObject({ passed: 1, failed: 0 });
  });
});

describe.each(Object.keys(bundlers))('after %s', async (name) => {
  const bundle = await bundlers[name]("import 'iterator-exact/auto';");

  it('every probe still detects', () => {
    const missed = plantedFaults.filter(({ feature, plant }) =>
      realmWith(plant)(`var before = ${holderOf(feature)};\n${bundle}\n;before === ${holderOf(feature)}`),
    );
    // In ES5 our own methods are constructible too, so replacing one would gain nothing.
    expect(missed.map(({ title }) => title)).toEqual(name.includes('ES5') ? ['a constructible method'] : []);
  });

  it('right methods are kept', () => {
    const all = `[${NAMES.map(holderOf)}]`;
    expect(
      realmWith()(`var before = ${all};\n${bundle}\n;${all}.every((method, index) => method === before[index])`),
    ).toBe(true);
  });

  it('the import is kept, and names and lengths hold', () => {
    const describeAll = `JSON.stringify([${NAMES.slice(0, -1).map(holderOf)}, Iterator, Iterator.prototype[Symbol.dispose],
      [].keys().take(0).return, Iterator.from({}).next].map(({ name, length }) => [name, length]))`;
    const inRealm = realmWith(STRIP + bundle);
    expect(inRealm(describeAll)).toBe(realmWith()(describeAll));
    expect(inRealm('Iterator.zip([[1, 2], [3, 4]]).map(String).join(" ")')).toBe('1,3 2,4');
  });
});
