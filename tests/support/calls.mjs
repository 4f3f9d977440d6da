/** For each feature: arguments for its pure function, as source text, and what it then gives. */
export const calls = {
  from: ['{ next: () => ({ done: true }) }', []],
  concat: ['source, [9]', [1, 2, 3, 9]],
  zip: ['[source, [7]]', [[1, 7]]],
  zipKeyed: ['{ a: source, b: [7] }', [{ a: 1, b: 7 }]],
  map: ['source, (n) => n * 2', [2, 4, 6]],
  filter: ['source, (n) => n > 1', [2, 3]],
  take: ['source, 1', [1]],
  drop: ['source, 2', [3]],
  flatMap: ['source, (n) => [n, 0]', [1, 0, 2, 0, 3, 0]],
  chunks: ['source, 2', [[1, 2], [3]]],
  windows: ["source, 4, 'allow-partial'", [[1, 2, 3]]],
  reduce: ['source, (a, b) => a + b', 6],
  toArray: ['source', [1, 2, 3]],
  forEach: ['source, () => 0', null],
  some: ['source, (n) => n > 2', true],
  every: ['source, (n) => n > 2', false],
  find: ['source, (n) => n > 1', 2],
  includes: ['source, 1, 1', false],
  join: ["source, '-'", '1-2-3'],
  dispose: ['source', null],
};

/** An expression that calls `fn` on a Map iterator, and gives the result in a form that JSON keeps. */
export const callWith = (fn, name) => `((source) => {
  const result = ${fn}(${calls[name][0]});
  return [result && result.next ? Array.from(result) : result];
})(new Map([['a', 1], ['b', 2], ['c', 3]]).values())`;

/** The installed method, as a receiver-first function. */
export const installedForm = (name) =>
  `(Iterator.${name} || ((receiver, ...args) => receiver[${name === 'dispose' ? 'Symbol.dispose' : `'${name}'`}](...args)))`;
