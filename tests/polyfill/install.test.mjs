import { describe, expect, it } from 'vitest';
import { API } from '../support/bundlers.mjs';
import { plantedFaults, realmWith } from '../support/planted-faults.mjs';
import { evaluate, NAMES } from '../support/project.mjs';

const withInstall = (code) => evaluate(`const { install } = require('iterator-exact/install');\n${code}`);
const planted = (title) => plantedFaults.find((fault) => fault.title === title).plant;

describe('install', () => {
  it('says what it changed, and changes nothing the second time', () => {
    expect(withInstall('report([install(), install()])')).toEqual([['Iterator', ...NAMES], []]);
  });

  it('installs only the features asked for', () => {
    const code =
      "report([install({ features: ['some', 'map'] }), install({ features: ['filter'] }), typeof Iterator.from])";
    expect(withInstall(code)).toEqual([['Iterator', 'map', 'some'], ['filter'], 'undefined']);
  });

  it('adds no global, and so no static method, when told not to', () => {
    const code =
      "report([install({ global: false, features: ['from', 'join'] }), typeof Iterator, [1, 2].keys().join()])";
    expect(withInstall(code)).toEqual([['Iterator', 'join'], 'undefined', '0,1']);
  });

  it('replaces right methods when forced', () => {
    const code = `install();
      const { some, find } = Iterator.prototype;
      report([install({ features: ['some'], force: true }), some === Iterator.prototype.some, find === Iterator.prototype.find]);`;
    expect(withInstall(code)).toEqual([['some'], false, true]);
  });

  it.each([
    [
      "{ features: ['map', 'flatten'] }",
      `there is no feature "flatten". The features are: Iterator, ${NAMES.join(', ')}.`,
    ],
    ["{ features: 'map' }", 'features must be an array'],
    ["['map']", 'install takes an object'],
  ])('rejects %s, and installs nothing', (options, message) => {
    const code = `try { install(${options}); } catch (error) { report([error.name, error.message, typeof Iterator]); }`;
    expect(withInstall(code)).toEqual(['TypeError', expect.stringContaining(message), 'undefined']);
  });

  it('replaces one faulty consumer alone', () => {
    expect(realmWith(planted('a bad argument leaves the source open') + API)('api.install()')).toEqual(['some']);
  });

  it('replaces the lazy methods as a family, even when asked for one', () => {
    const lazy = ['concat', 'zip', 'zipKeyed', 'map', 'filter', 'take', 'drop', 'flatMap', 'chunks', 'windows'];
    expect(realmWith(planted('a huge limit is accepted') + API)("api.install({ features: ['take'] })")).toEqual(lazy);
  });

  it('replaces the methods that drain along with the family, and keeps those that search', () => {
    const changed = realmWith(planted('a huge limit is accepted') + API)('api.install()');
    expect(NAMES.filter((name) => !changed.includes(name))).toEqual(['from', 'some', 'every', 'find', 'dispose']);
  });

  it('keeps the static methods of a constructor that it replaces', () => {
    const inRealm = realmWith(`${API}
      var from = Iterator.from;
      Iterator = Object.assign(function () {}, { prototype: Iterator.prototype, from });`);
    expect(inRealm("api.install({ features: ['some'] })")).toEqual(['Iterator']);
    expect(inRealm('Iterator.from === from')).toBe(true);
  });
});

describe('auto', () => {
  it.each(['cjs', 'mjs'])('works from %s, with code generation off, and prints nothing', (type) => {
    const load = type === 'cjs' ? "require('iterator-exact/auto');" : "import 'iterator-exact/auto';";
    const code = `${load} report(new Map([['a', 1], ['b', 2], ['c', 3]]).values().filter((n) => n > 1).map(String).take(3).toArray());`;
    expect(evaluate(code, { type, flags: ['--disallow-code-generation-from-strings'] })).toEqual(['2', '3']);
  });

  it('adds one global, also as the script', () => {
    const code = `const before = Reflect.ownKeys(globalThis);
      require('vm').runInThisContext(require('fs').readFileSync(require.resolve('iterator-exact/script'), 'utf8'));
      report(Reflect.ownKeys(globalThis).filter((key) => !before.includes(key)));`;
    expect(evaluate(code)).toEqual(['Iterator']);
  });
});

describe('load', () => {
  const code = (before) => `${before}
    const loaded = () => Object.keys(require.cache).some((path) => /algorithms|install/.test(require('path').basename(path)));
    require('iterator-exact/loader').load(['map']).then((changed) => report([changed, loaded(), [1].keys().map(String).next().value]));`;

  it('imports the implementation where a probe fails', () => {
    expect(evaluate(code(''))).toEqual([['Iterator', 'map'], true, '0']);
  });

  it('imports none where the probes pass', () => {
    expect(evaluate(code("require('iterator-exact/auto');"))).toEqual([[], false, '0']);
  });

  it('works from ESM, and rejects an unknown name', () => {
    const code = `import { load } from 'iterator-exact/loader';
      report([await load(['nope']).catch((error) => error.message), await load()]);`;
    expect(evaluate(code, { type: 'mjs' })).toEqual([
      expect.stringContaining('The features are'),
      ['Iterator', ...NAMES],
    ]);
  });
});
