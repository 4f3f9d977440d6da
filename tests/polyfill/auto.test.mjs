import { expect, it } from 'vitest';
import { calls, callWith, installedForm } from '../support/calls.mjs';
import { realmWith } from '../support/planted-faults.mjs';
import { evaluate, NAMES } from '../support/project.mjs';

const AUTO = "require('iterator-exact/auto');\n";

it.each(NAMES)('auto/%s works alone, and installs no other method', (name) => {
  const code = `require('iterator-exact/auto/${name}');
    const { detect } = require('iterator-exact/install');
    report([${callWith(installedForm(name), name)}, Object.keys(detect()).filter((key) => detect()[key].status !== 'missing')]);`;
  expect(evaluate(code)).toEqual([[calls[name][1]], ['Iterator', name]]);
});

it('each pad stays in its own column', () => {
  const code = `${AUTO} report(Iterator.zip([[1], [1, 2, 3], [1]], { mode: 'longest', padding: ['a', 'b', 'c'] }).toArray());`;
  expect(evaluate(code)).toEqual([
    [1, 1, 1],
    ['a', 2, 'c'],
    ['a', 3, 'c'],
  ]);
});

it("a helper's return gives undefined", () => {
  const code = `${AUTO} report(Iterator.from({ return: () => ({ done: true, value: 1 }) }).map(String).return());`;
  expect(evaluate(code)).toEqual({ done: true });
});

it('join closes its source when the separator makes the string too long', () => {
  const code = `${AUTO} let closes = 0;
    const source = { __proto__: Iterator.prototype, next: () => ({}), return: () => ({ value: closes++ }) };
    try { source.join('-'.repeat(2 ** 27)); } catch ({ name }) { report([name, closes]); }`;
  expect(evaluate(code)).toEqual(['RangeError', 1]);
});

it("leaves V8's fast paths for arrays, collections and strings switched on", () => {
  const code = `${AUTO} Iterator.zip([Array(200).keys().windows(101), new Set([1])]).toArray();
    report([%ArrayIteratorProtector(), %ArraySpeciesProtector(), %MapIteratorProtector(), %SetIteratorProtector(), %StringIteratorProtector()]);`;
  expect(evaluate(code, { native: true, flags: ['--allow-natives-syntax'] })).toEqual(Array(5).fill(true));
});

it('a chain over a wrapper steps what is wrapped, and closes through the wrapper', () => {
  const inRealm = realmWith(`var log = [];
    var source = { next() { log.push([this === source, arguments.length]); return {}; }, return: () => ({}) };
    var wrapper = Iterator.from(source);
    wrapper.return = function () { log.push(this === wrapper); return {}; };
    wrapper.map(String).some(Boolean);`);
  expect(inRealm('JSON.stringify(log)')).toBe('[[true,0],true]');
});
