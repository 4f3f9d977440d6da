// The chains that are timed. Each is written once for all that have the methods, and once with async generators.

type Callback<Result> = (value: number) => Result | Promise<Result>;

/** What our class, core-js's and Node's `Readable` have in common. */
export interface Chain {
  map(mapper: Callback<number>): Chain;
  filter(predicate: Callback<boolean>): Chain;
  flatMap(mapper: (value: number) => Iterable<number>): Chain;
  take(limit: number): Chain;
  drop(limit: number): Chain;
  reduce(reducer: (total: number, value: number) => number, initial: number): Promise<number>;
  toArray(): Promise<number[]>;
  [Symbol.asyncIterator](): AsyncIterator<number>;
}

export interface Pipeline {
  name: string;
  chained(source: Chain): Promise<number>;
  byHand(source: AsyncIterable<number>): Promise<number>;
}

export const ITEMS = 20_000;
const TAKEN = 9000;

export async function* numbers(): AsyncGenerator<number> {
  for (let value = 0; value < ITEMS; value++) yield value;
}

// These await only what has to be awaited, as one who wrote them for this chain would.

async function* map(source: AsyncIterable<number>, mapper: Callback<number>): AsyncGenerator<number> {
  for await (const value of source) yield mapper(value);
}

async function* filter(source: AsyncIterable<number>, predicate: (value: number) => boolean): AsyncGenerator<number> {
  for await (const value of source) if (predicate(value)) yield value;
}

async function* flatMap(source: AsyncIterable<number>, mapper: (value: number) => number[]): AsyncGenerator<number> {
  for await (const value of source) for (const item of mapper(value)) yield item;
}

async function* take(source: AsyncIterable<number>, limit: number): AsyncGenerator<number> {
  for await (const value of source) {
    yield value;
    if (--limit === 0) return;
  }
}

async function* drop(source: AsyncIterable<number>, limit: number): AsyncGenerator<number> {
  for await (const value of source) if (limit-- <= 0) yield value;
}

async function sum(source: AsyncIterable<number>): Promise<number> {
  let total = 0;
  for await (const value of source) total += value;
  return total;
}

async function toArray(source: AsyncIterable<number>): Promise<number[]> {
  const values = [];
  for await (const value of source) values.push(value);
  return values;
}

const add = (total: number, value: number): number => total + value;
const triple = (value: number): number => value * 3;
const tripleLater = async (value: number): Promise<number> => value * 3;
const isEven = (value: number): boolean => value % 2 === 0;
const twice = (value: number): number[] => [value, value];

export const pipelines: Pipeline[] = [
  {
    name: '`map`, `for await`',
    chained: (source) => sum(source.map(triple)),
    byHand: (source) => sum(map(source, triple)),
  },
  {
    name: '`map`, `filter`, `toArray`',
    chained: async (source) => (await source.map(triple).filter(isEven).toArray()).reduce(add),
    byHand: async (source) => (await toArray(filter(map(source, triple), isEven))).reduce(add),
  },
  {
    name: 'async `map`, `filter`, `reduce`',
    chained: (source) => source.map(tripleLater).filter(isEven).reduce(add, 0),
    byHand: (source) => sum(filter(map(source, tripleLater), isEven)),
  },
  {
    name: '`flatMap`, `reduce`',
    chained: (source) => source.flatMap(twice).reduce(add, 0),
    byHand: (source) => sum(flatMap(source, twice)),
  },
  {
    name: '`drop`, `map`, `filter`, `map`, `take`, `for await`',
    chained: (source) => sum(source.drop(100).map(triple).filter(isEven).map(triple).take(TAKEN)),
    byHand: (source) => sum(take(map(filter(map(drop(source, 100), triple), isEven), triple), TAKEN)),
  },
];
