// Random chains over misbehaving sources. play.mjs plays them.
import fc from 'fast-check';

const weighted = (weights) =>
  fc.oneof(...Object.entries(weights).map(([value, weight]) => ({ arbitrary: fc.constant(value), weight })));
const few = (arbitrary, maxLength, minLength = 0) => fc.array(arbitrary, { minLength, maxLength, size: 'max' });
const small = fc.nat(5);

/** What a source, a callback or the driver does to some link of the chain. */
const meddling = fc.record({ deed: weighted({ next: 5, return: 2, swapNext: 1, swapReturn: 1 }), link: small });
const sometimes = fc.oneof({ arbitrary: fc.constant(undefined), weight: 6 }, { arbitrary: meddling, weight: 1 });

const source = fc.record({
  steps: few(
    fc.record({
      kind: weighted({ value: 24, throws: 1, primitive: 1, doneThrows: 1, valueThrows: 1, done: 1 }),
      meddle: sometimes,
    }),
    8,
  ),
  close: weighted({ fine: 6, absent: 1, null: 1, throws: 1, primitive: 1, getterThrows: 1, notCallable: 1 }),
  meddleOnClose: fc.option(meddling, { nil: undefined, freq: 2 }),
  wrapped: fc.boolean(),
});

const callback = few(fc.record({ kind: weighted({ truthy: 10, falsy: 4, throws: 1 }), meddle: sometimes }), 4, 1);

const use = (names) =>
  fc.record({
    name: fc.constantFrom(...names),
    callback,
    count: fc.constantFrom(1, 2, 3, 0, 1, 2, 3, 9, -1),
    other: source,
    otherFirst: fc.boolean(),
    mode: fc.constantFrom('shortest', 'longest', 'strict'),
    swapNextFirst: weighted({ no: 9, yes: 1 }),
  });

export const scenarios = fc.record({
  source,
  links: few(use(['map', 'filter', 'take', 'drop', 'flatMap', 'chunks', 'windows', 'concat', 'zip', 'zipKeyed']), 4, 1),
  driving: few(
    fc.oneof({ arbitrary: fc.constant({ deed: 'next', link: 0 }), weight: 3 }, { arbitrary: meddling, weight: 1 }),
    6,
  ),
  consumer: use(['toArray', 'forEach', 'some', 'every', 'find', 'includes', 'reduce', 'join', 'dispose']),
});
