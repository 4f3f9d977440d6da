// Random chains over misbehaving sources, and a way to play one against any implementation.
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

/** Gives the log of every effect. `api` has the receiver-first functions. */
export function play(api, scenario) {
  const log = [];
  const chain = [];
  const show = (value) => JSON.stringify(value, (_, item) => (item === undefined ? 'undefined' : item));
  const fail = (name) => {
    throw `error from ${name}`;
  };
  const attempt = (label, action) => {
    try {
      log.push(`${label} gave ${show(action())}`);
    } catch (error) {
      log.push(`${label} threw ${error.name ?? error}`);
    }
  };

  let meddlings = 0;
  function meddle({ deed, link } = {}) {
    // A wrapper has no running state, so meddling could go round for ever.
    if (!deed || !chain.length || meddlings++ > 30) return;
    const target = chain.at(-1 - (link % chain.length));
    if (deed === 'next' || deed === 'return') return attempt(`${deed} on ${link}`, () => target[deed]('argument'));
    attempt(deed, () => {
      const key = deed === 'swapNext' ? 'next' : 'return';
      const original = target[key];
      const value = function (...args) {
        log.push(`swapped ${key} with ${args.length} arguments`);
        return Reflect.apply(original, this, args);
      };
      Object.defineProperty(target, key, { value, configurable: true });
    });
  }

  const noting = (object, key, label, get) =>
    Object.defineProperty(object, key, { configurable: true, get: () => (log.push(`get ${label}`), get()) });

  function createSource(name, { steps, close, meddleOnClose, wrapped }) {
    const iterator = { [Symbol.iterator]: () => (log.push(`open ${name}`), iterator) };
    const noted = (key, body) =>
      function (...args) {
        log.push(`${name}.${key} with ${args.length} arguments, on itself: ${this === iterator}`);
        return body();
      };
    let index = 0;
    const next = noted('next', () => {
      const value = index++;
      const { kind, meddle: deed } = steps[value] ?? { kind: 'done' };
      meddle(deed);
      if (kind === 'throws') fail(`${name}.next`);
      if (kind === 'primitive') return 1;
      const result = noting({}, 'done', 'done', () => (kind === 'doneThrows' ? fail('done') : kind === 'done'));
      return noting(result, 'value', 'value', () => (kind === 'valueThrows' ? fail('value') : value));
    });
    const finish = noted('return', () => {
      meddle(meddleOnClose);
      return close === 'throws' ? fail(`${name}.return`) : close === 'primitive' ? 1 : { done: true, value: 'closed' };
    });
    const odd = { absent: undefined, null: null, notCallable: 1 };
    noting(iterator, 'next', `${name}.next`, () => next);
    noting(iterator, 'return', `${name}.return`, () =>
      close === 'getterThrows' ? fail('get return') : close in odd ? odd[close] : finish,
    );
    return wrapped ? api.from(iterator) : iterator;
  }

  function apply({ name, callback, count, other, otherFirst, mode, swapNextFirst }) {
    const id = `${name}${chain.length}`;
    const receiver = chain.at(-1);
    if (swapNextFirst === 'yes') meddle({ deed: 'swapNext', link: 0 });
    let calls = 0;
    function act(...args) {
      const { kind, meddle: deed } = callback[calls++ % callback.length];
      log.push(`${id} called with ${show(args)} on ${this}`);
      meddle(deed);
      if (kind === 'throws') fail(id);
      if (name !== 'flatMap') return kind === 'truthy' ? calls : 0;
      return kind === 'truthy' ? createSource(`${id} inner`, other) : otherFirst ? [calls, calls] : 'primitive';
    }
    const inputs = () => (otherFirst ? [createSource(id, other), receiver] : [receiver, createSource(id, other)]);
    if (name === 'concat') return api.concat(...inputs());
    if (name.startsWith('zip')) return api[name](inputs(), { mode, padding: ['left', 'right'] });
    if (name === 'windows') return api.windows(receiver, count, otherFirst ? 'allow-partial' : undefined);
    if (name === 'includes') return api.includes(receiver, 2, Math.abs(count));
    if (name === 'reduce') return api.reduce(receiver, act, 'seed');
    if (['take', 'drop', 'chunks'].includes(name)) return api[name](receiver, count);
    return api[name](receiver, name === 'join' ? undefined : count < 0 ? 'not callable' : act);
  }

  chain.push(createSource('source', scenario.source));
  for (const link of scenario.links) attempt(link.name, () => chain.push(apply(link)));
  scenario.driving.forEach(meddle);
  attempt(scenario.consumer.name, () => apply(scenario.consumer));
  meddle({ deed: 'next', link: 0 });
  return log;
}
