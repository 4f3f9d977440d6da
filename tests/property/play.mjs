// Plays a scenario of scenario.mjs against any implementation.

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
