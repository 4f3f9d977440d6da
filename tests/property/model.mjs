// The standard, said plainly with generators and no fast path. Each function takes the receiver first.

const DONE = Symbol('done');

function object(value) {
  if (Object(value) !== value) throw new TypeError();
  return value;
}

const direct = (iterator) => ({ iterator, next: object(iterator).next });
const nextResult = ({ iterator, next }) => object(Reflect.apply(next, iterator, []));

function stepValue(record) {
  const result = nextResult(record);
  return result.done ? DONE : result.value;
}

function flattenable(value) {
  const open = object(value)[Symbol.iterator];
  return direct(open === undefined || open === null ? value : Reflect.apply(open, value, []));
}

/** Closes the records, last first. An error in `errors` wins over any that closing adds. */
function close(records, ...errors) {
  for (const { iterator } of [...records].reverse()) {
    try {
      const method = iterator.return;
      if (method !== undefined && method !== null) object(Reflect.apply(method, iterator, []));
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length) throw errors[0];
}

function orClose(records, action) {
  try {
    return action();
  } catch (error) {
    close(records, error);
  }
}

/** Yields a value, and closes the records if the helper is told to return there. */
function* offer(value, records) {
  let resumed = false;
  try {
    yield value;
    resumed = true;
  } finally {
    if (!resumed) close(records);
  }
}

function helper(underlying, body) {
  const generator = body();
  let started = false;
  const made = {
    [Symbol.iterator]: () => made,
    next() {
      started = true;
      return generator.next();
    },
    return() {
      const result = generator.return();
      if (!started) {
        started = true;
        close(underlying);
      }
      return result;
    },
  };
  return made;
}

/** The values of a record with their indices. Leaving a loop over it closes nothing. */
function* entries(record) {
  for (let index = 0, value; (value = stepValue(record)) !== DONE;) yield [value, index++];
}

const method = (isValid, body) => (receiver, argument, extra) => {
  if (!isValid(argument))
    close([{ iterator: receiver }], typeof argument === 'number' ? new RangeError() : new TypeError());
  return body(direct(receiver), argument, extra);
};
const lazy = (isValid, body) => method(isValid, (source, ...args) => helper([source], () => body(source, ...args)));
const isCallback = (value) => typeof value === 'function';

function search(source, test) {
  for (const [value, index] of entries(source)) {
    if (orClose([source], () => test(value, index))) {
      close([source]);
      return [value];
    }
  }
}

function zip(inputs, { mode, padding = [] }, finish) {
  const open = [...inputs];
  const retire = (input) => open.splice(open.indexOf(input), 1);
  const attempt = (input, action) => {
    try {
      return action();
    } catch (error) {
      retire(input);
      close(open, error);
    }
  };
  return helper(open, function* () {
    for (;;) {
      const row = [];
      for (const [index, input] of inputs.entries()) {
        const value = open.includes(input) ? attempt(input, () => stepValue(input)) : padding[index];
        row.push(value === DONE ? padding[index] : value);
        if (value !== DONE) continue;
        retire(input);
        if (mode === 'shortest' || (!open.length && mode === 'longest')) return close(open);
        if (mode === 'longest') continue;
        if (index > 0) close(open, new TypeError());
        for (const other of inputs.slice(1)) {
          if (!attempt(other, () => nextResult(other).done)) close(open, new TypeError());
          retire(other);
        }
        return;
      }
      yield* offer(finish(row), open);
    }
  });
}

function openAll(values) {
  const records = [];
  for (const value of values) records.push(orClose(records, () => flattenable(value)));
  return records;
}

export const model = {
  map: lazy(isCallback, function* (source, mapper) {
    for (const [value, index] of entries(source))
      yield* offer(
        orClose([source], () => mapper(value, index)),
        [source],
      );
  }),
  filter: lazy(isCallback, function* (source, test) {
    for (const [value, index] of entries(source))
      if (orClose([source], () => test(value, index))) yield* offer(value, [source]);
  }),
  take: lazy(
    (limit) => limit >= 0,
    function* (source, limit) {
      for (let left = Math.trunc(limit); left > 0; left--) {
        const value = stepValue(source);
        if (value === DONE) return;
        yield* offer(value, [source]);
      }
      close([source]);
    },
  ),
  drop: lazy(
    (limit) => limit >= 0,
    function* (source, limit) {
      for (let left = Math.trunc(limit); left > 0; left--) if (nextResult(source).done) return;
      for (const [value] of entries(source)) yield* offer(value, [source]);
    },
  ),
  flatMap: lazy(isCallback, function* (source, mapper) {
    for (const [value, index] of entries(source)) {
      const inner = orClose([source], () => flattenable(mapper(value, index)));
      for (let item; (item = orClose([source], () => stepValue(inner))) !== DONE;) yield* offer(item, [source, inner]);
    }
  }),
  chunks: lazy(
    (size) => size > 0,
    function* (source, size) {
      const buffer = [];
      for (const [value] of entries(source)) if (buffer.push(value) === size) yield* offer(buffer.splice(0), [source]);
      if (buffer.length) yield buffer;
    },
  ),
  windows: lazy(
    (size) => size > 0,
    function* (source, size, undersized) {
      const seen = [];
      for (const [value] of entries(source)) if (seen.push(value) >= size) yield* offer(seen.slice(-size), [source]);
      if (undersized === 'allow-partial' && seen.length && seen.length < size) yield seen;
    },
  ),

  concat(...iterables) {
    const methods = iterables.map((iterable) => iterable[Symbol.iterator]);
    return helper([], function* () {
      for (const [index, iterable] of iterables.entries()) {
        const source = direct(Reflect.apply(methods[index], iterable, []));
        for (const [value] of entries(source)) yield* offer(value, [source]);
      }
    });
  },
  zip: (inputs, options) => zip(openAll(inputs), options, (row) => row),
  zipKeyed: (inputs, options) => zip(openAll(inputs), options, (row) => ({ __proto__: null, ...row })),

  /** Always wraps, so it stands for `from` only on what does not inherit from an Iterator. */
  from(value) {
    const { iterator, next } = flattenable(value);
    const wrapper = {
      [Symbol.iterator]: () => wrapper,
      next: () => Reflect.apply(next, iterator, []),
      return() {
        const method = iterator.return;
        return method === undefined || method === null
          ? { value: undefined, done: true }
          : Reflect.apply(method, iterator, []);
      },
    };
    return wrapper;
  },

  toArray: (receiver) => Array.from(entries(direct(receiver)), ([value]) => value),
  forEach: method(isCallback, (source, action) => search(source, (value, index) => void action(value, index))),
  some: method(isCallback, (source, test) => !!search(source, test)),
  every: method(isCallback, (source, test) => !search(source, (value, index) => !test(value, index))),
  find: method(isCallback, (source, test) => search(source, test)?.[0]),
  includes: (receiver, wanted, skip) =>
    !!search(direct(receiver), (value, index) => index >= skip && [value].includes(wanted)),
  reduce: method(isCallback, (source, reducer, total) => {
    search(source, (value, index) => void (total = reducer(total, value, index)));
    return total;
  }),
  join(receiver) {
    const parts = [];
    search(direct(receiver), (value) => void parts.push(`${value ?? ''}`));
    return parts.join();
  },
  dispose(receiver) {
    const method = receiver.return;
    if (method !== undefined && method !== null) Reflect.apply(method, receiver, []);
  },
};
