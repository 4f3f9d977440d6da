// What the property test draws: a source, a chain of stages over it, and what happens in which order.
import fc from 'fast-check';

const rarely = fc.integer({ min: 0, max: 11 }).map((number) => number === 11);
const small = fc.nat(4);

const source = (maxLength) =>
  fc.record({
    kind: fc.constantFrom('instance', 'instance', 'bare', 'iterable', 'iterable', 'generator', 'sync', 'sync promises'),
    /** What becomes of the calls of `next` that wait when it is closed. */
    afterClose: fc.constantFrom('answers', 'answers', 'ends', 'rejects', 'never answers'),
    fails: fc.array(rarely, { maxLength, size: 'max' }),
  });

/** A callback does the same for the same index, whenever it is called. */
const behaviours = (extra) =>
  fc.array(fc.record({ isAsync: fc.boolean(), fails: rarely, ...extra }), { minLength: 1, maxLength: 5 });

const stage = (...more) =>
  fc.oneof(
    fc.record({ name: fc.constant('map'), behaviours: behaviours() }),
    fc.record({ name: fc.constant('filter'), behaviours: behaviours({ passes: fc.boolean() }) }),
    fc.record({ name: fc.constantFrom('take', 'drop'), count: small }),
    fc.record({ name: fc.constant('buffered'), count: fc.integer({ min: 1, max: 3 }) }),
    // An iterator of the test's own, so that a helper also meets a program's own `next` in the middle of a chain.
    fc.record({ name: fc.constant('relay') }),
    ...more,
  );

const innerChain = fc.record({ source: source(3), stages: fc.array(stage(), { maxLength: 1 }) });
const flatMap = fc.record({ name: fc.constant('flatMap'), behaviours: behaviours({ chain: innerChain }) });

export const chain = fc.record({
  source: source(8),
  stages: fc.array(stage(flatMap, flatMap), { minLength: 1, maxLength: 4 }),
});

/** A number settles one of the pending promises. `ticks` microtasks follow, or all of them. */
export const schedule = fc.array(
  fc.record({
    action: fc.oneof(
      { arbitrary: fc.constant('next'), weight: 12 },
      { arbitrary: fc.nat(20), weight: 24 },
      { arbitrary: fc.constant('return'), weight: 1 },
    ),
    ticks: fc.option(small, { freq: 2, nil: Infinity }),
  }),
  { maxLength: 50, size: 'max' },
);
