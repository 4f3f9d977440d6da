import { describe, expect, it } from 'vitest';
import { API, esbuild } from '../support/bundlers.mjs';
import { calls, callWith, installedForm } from '../support/calls.mjs';
import { plantedFaults, realmWith } from '../support/planted-faults.mjs';
import { evaluate, NAMES, STRIP } from '../support/project.mjs';

const bundleOf = (entry) => esbuild(`import 'iterator-exact/${entry}';`);
const MISSING = bundleOf('missing');
const NOT_OK = "Object.entries(api.detect()).filter(([, { status }]) => status !== 'ok').map(([name]) => name)";

describe.each(NAMES)('missing/%s', (name) => {
  const bundle = bundleOf(`missing/${name}`);

  it('works alone, and installs no other method', () => {
    const inRealm = realmWith(STRIP + bundle + API);
    expect(inRealm(`JSON.stringify(${callWith(installedForm(name), name)})`)).toBe(JSON.stringify([calls[name][1]]));
    expect(inRealm(NOT_OK)).toEqual(NAMES.filter((other) => other !== name));
  });

  it('bundles no other method', () => {
    const holds = (other) => new RegExp(`"Iterator(\\.prototype)?(\\.|\\[Symbol\\.)${other}\\]?"`).test(bundle);
    expect(NAMES.filter(holds)).toEqual([name]);
  });
});

describe.each([
  ['missing', MISSING],
  ['lowered/missing', bundleOf('lowered/missing')],
  ['install({ repair: false })', `${API} api.install({ repair: false });`],
])('%s', (_, load) => {
  const SNAPSHOT = `[Iterator, Iterator.prototype].flatMap((owner) =>
    Reflect.ownKeys(owner).flatMap((key) => Object.values(Object.getOwnPropertyDescriptor(owner, key))))`;

  it('replaces no faulty method or accessor', () => {
    const replaced = plantedFaults.filter(({ plant }) => {
      const inRealm = realmWith(`${plant} var before = ${SNAPSHOT}; ${load}`);
      return !inRealm(`var after = ${SNAPSHOT}; before.every((value) => after.includes(value))`);
    });
    // That function is not the class, which such an engine lacks.
    expect(replaced.map(({ title }) => title)).toEqual(["an engine's legacy function"]);
  });

  it('calls no method that is there', () => {
    const inRealm = realmWith(`var called = []; delete Iterator.zip; delete Iterator.prototype.chunks;
      for (const owner of [Iterator, Iterator.prototype]) for (const key of ${JSON.stringify(NAMES)}) {
        if (owner[key]) owner[key] = () => called.push(key);
      }`);
    inRealm(load);
    expect(inRealm('[called.length, Iterator.zip.name, [].keys().chunks.name]')).toEqual([0, 'zip', 'chunks']);
  });

  it('loads where everything is there and frozen', () => {
    const inRealm = realmWith('Object.freeze(Object.freeze(Iterator).prototype);');
    expect(() => inRealm(load)).not.toThrow();
  });

  it('adds no method if it cannot add all', () => {
    const inRealm = realmWith(
      'delete Iterator.from; delete Iterator.prototype.join; Object.freeze(Iterator.prototype);',
    );
    expect(() => inRealm(load)).toThrow(/cannot define join on a frozen/);
    expect(inRealm("'from' in Iterator")).toBe(false);
  });

  it('leaves every fault for auto to repair', () => {
    const auto = bundleOf('auto');
    const left = plantedFaults.filter(
      ({ plant }) => realmWith(`${plant} delete Iterator.zip; ${load} ${auto} ${API}`)(NOT_OK).length,
    );
    expect(left.map(({ title }) => title)).toEqual([]);
  });
});

it.each([
  ['missing/map', 'missing'],
  ['missing/toArray', 'missing/concat', 'lowered/missing/take', 'missing'],
  ['auto/map', 'missing/zip', 'lowered/missing'],
  ['missing/map', 'missing/filter', 'auto/take', 'missing'],
])('separate bundles of %s, %s and more give helpers one prototype', (...entries) => {
  expect(realmWith(STRIP + entries.map(bundleOf).join('') + API)(NOT_OK)).toEqual([]);
});

describe('install({ repair: false })', () => {
  const withInstall = (code) => evaluate(`const { install } = require('iterator-exact/install');\n${code}`);

  it('says what it added', () => {
    const code = `report([{ features: ['join'], global: false }, { features: ['zip', 'join'] }, {}, {}].map((options) =>
      install({ ...options, repair: false })));`;
    const rest = NAMES.filter((name) => name !== 'zip' && name !== 'join');
    expect(withInstall(code)).toEqual([['Iterator', 'join'], ['Iterator', 'zip'], rest, []]);
  });

  it('refuses force, and says why', () => {
    const code = `try { install({ repair: false, force: true }); } catch (error) { report([String(error), typeof Iterator]); }`;
    expect(withInstall(code)).toEqual([
      'TypeError: iterator-exact: force: true replaces methods, and repair: false forbids that',
      'undefined',
    ]);
  });
});
