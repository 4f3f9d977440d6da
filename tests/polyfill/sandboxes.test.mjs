// Hosts that hide the global object, or give each application one of its own.
import { createContext, runInContext } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { esbuild } from '../support/bundlers.mjs';
import { script, STRIP } from '../support/project.mjs';

const BUILDS = ['auto', 'missing', 'lowered/auto', 'lowered/missing'].map((entry) => [
  entry,
  esbuild(`import 'iterator-exact/${entry}';`),
]);

/** A realm with no helpers, in which no text may be run as code. */
function realmAfter(before) {
  const context = createContext({}, { codeGeneration: { strings: false } });
  const inRealm = (source) => runInContext(source, context, { timeout: 20_000 });
  inRealm(STRIP + before);
  return inRealm;
}

const wrapped = (code, standIn) =>
  `(function (globalThis, window, self, global) { 'use strict'; ${code}\n})(${Array(4).fill(standIn)});`;

const STAND_INS = [
  'undefined',
  'null',
  '{}',
  'Object.freeze({})',
  'Object.create(globalThis)',
  '{ Object, Array, Math, Symbol, Reflect }',
  '{ Iterator: function () {} }',
];

describe.each([...BUILDS, ['script', script]])('%s', (_, build) => {
  describe.each(STAND_INS)('with %s for the global object', (standIn) => {
    it('defines the real global, and leaves no trace on Object.prototype', () => {
      const inRealm = realmAfter('var keys = Reflect.ownKeys(Object.prototype).join();');
      inRealm(wrapped(build, standIn));
      const checks = `[Iterator.from([1, 2]).join(), [].keys().constructor === Iterator, Reflect.ownKeys(Object.prototype).join() === keys]`;
      expect(inRealm(checks)).toEqual(['1,2', true, true]);
    });

    it.each(['', 'Object.freeze(Object.prototype);'])('leaves a right engine right after "%s"', (freeze) => {
      const inRealm = realmAfter(`${script} var before = [Iterator, Iterator.from, [].keys().map]; ${freeze}`);
      inRealm(wrapped(build, standIn));
      const checks = `[Iterator, Iterator.from, [].keys().map].every((value, index) => value === before[index])`;
      expect(inRealm(`${checks} && [].keys().constructor === Iterator`)).toBe(true);
    });
  });

  it('gives iterators their methods where the global cannot be found', () => {
    const inRealm = realmAfter('Object.freeze(Object.prototype);');
    inRealm(wrapped(build, 'undefined'));
    expect(inRealm('[[1, 2].values().join(), typeof Iterator]')).toEqual(['1,2', 'undefined']);
  });

  it('gives two applications that keep their own globals the same Iterator', () => {
    const inRealm = realmAfter(`var sandbox = () => new Proxy(Object.defineProperty({}, 'undefined', {}), {
        get: (own, key) => (key in own ? own[key] : globalThis[key]),
      });
      var first = sandbox(), second = sandbox();`);
    inRealm(wrapped(build, 'first') + wrapped(build, 'second'));
    const checks = `[first, second].map(({ Iterator }) => Iterator === [].keys().constructor && Iterator.from([1, 2]).join())`;
    expect([...inRealm(checks), inRealm('typeof Iterator')]).toEqual(['1,2', '1,2', 'undefined']);
  });
});
