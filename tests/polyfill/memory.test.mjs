import { describe, expect, it } from 'vitest';
import { evaluate } from '../support/project.mjs';

describe.each(['iterator-exact/auto', 'iterator-exact/script'])('%s', (entry) => {
  const measure = (code, flags) =>
    evaluate(
      `require('${entry}');
      const upTo = (count, n = 0) => Iterator.from({ next: () => ({ done: n >= count, value: n++ }) });
      ${code}`,
      { flags },
    );

  it('passes 20 million items through a chain in a 32 MB heap', () => {
    const code =
      'report(upTo(2e7).map((n) => n + 1).filter(Boolean).drop(2).chunks(2).flatMap((pair) => pair).windows(2).reduce((count) => count + 1, 0))';
    expect(measure(code, ['--max-old-space-size=32'])).toBe(2e7 - 3);
  });

  it('uses no stack for ten million empty flatMap results, or a concat of 50,000 inputs', () => {
    const code = `const inputs = Array(50000).fill([]);
      report([upTo(1e7).flatMap(() => []).toArray(), Iterator.concat(...inputs, [1]).toArray(), require('iterator-exact').Iterator.concat(...inputs, [2]).toArray()])`;
    expect(measure(code)).toEqual([[], [1], [2]]);
  });

  it('ends a chain too deep for the stack in a RangeError, and leaves it done', () => {
    const code = `const deep = () => upTo(1e5).reduce((chain) => chain.map(Number), upTo(1));
      report(['next', 'return'].map((key) => {
        const chain = deep();
        try { chain[key](); } catch (error) { return [error.name, chain.next().done]; }
      }));`;
    expect(measure(code)).toEqual([
      ['RangeError', true],
      ['RangeError', true],
    ]);
  });

  it('steps a chain of 5,000 maps', () => {
    expect(measure('report(upTo(5000).reduce((chain) => chain.map((n) => n + 1), upTo(1)).toArray())')).toEqual([5000]);
  });

  it.each([
    ['chunks(1000)', 'source.chunks(1000)', 1, 0],
    ['chunks(3)', 'source.chunks(3)', 1, 0],
    ['windows(3)', 'source.windows(3)', 2, 2],
    ['zip', 'Iterator.zip([source, source, source])', 1, 0],
    ['zipKeyed', 'Iterator.zipKeyed({ source })', 1, 0],
    ['concat', 'Iterator.concat([made()], source)', 2, 0],
    ['flatMap', 'upTo(9).flatMap(() => [made()])', 2, 1],
    ['chunks past the end of its source', 'Iterator.prototype.chunks.call(watched(upTo(2)), 3)', 1, 0],
    ['chain that was dropped', '{ next: () => Iterator.from({ next: watched(() => ({})) }).map(String).next() }', 1, 0],
  ])('a suspended %s keeps only what it will need again', (_, helper, steps, kept) => {
    const code = `const refs = [];
      const watched = (object) => (refs.push(new WeakRef(object)), object);
      const made = () => watched({});
      const source = upTo(1e6).map(made);
      globalThis.helper = ${helper};
      Array.from({ length: ${steps} }, () => void helper.next());
      setTimeout(() => (gc(), report([refs.length > 0, refs.filter((ref) => ref.deref()).length])));`;
    expect(measure(code, ['--expose-gc'])).toEqual([true, kept]);
  });

  it('holds neither source nor callback once a helper has finished, in any way', () => {
    const code = `const makers = [
        ...['map', 'filter', 'flatMap'].map((name) => (source, callback) => source[name](callback)),
        ...['take', 'drop', 'chunks', 'windows'].map((name) => (source) => source[name](1)),
        (source) => Iterator.concat(source), (source) => Iterator.zip([source]), (source) => Iterator.zipKeyed({ source }),
        (source, callback) => source.map(callback).drop(0),
      ];
      const endings = {
        unfinished: (helper) => helper.next(),
        drained: (helper) => [...helper],
        'closed unstarted': (helper) => helper.return(),
        closed: (helper) => (helper.next(), helper.return()),
        threw: (helper) => { try { broken = true; helper.next(); } catch {} broken = false; },
      };
      let broken = false;
      const watch = (make, end) => {
        let steps = 0;
        const source = { __proto__: Iterator.prototype, next() { if (broken) throw 0; return { done: steps++ > 2, value: 1 }; } };
        const callback = () => [1];
        const helper = make(source, callback);
        end(helper);
        return { helper, refs: [source, source.next, callback].map((object) => new WeakRef(object)) };
      };
      const watched = Object.values(endings).map((end) => makers.map((make) => watch(make, end)));
      setTimeout(() => {
        gc();
        report(watched.map((group) => group.filter(({ refs }) => refs.some((ref) => ref.deref())).length));
      });`;
    expect(measure(code, ['--expose-gc'])).toEqual([11, 0, 0, 0, 0]);
  });
});
