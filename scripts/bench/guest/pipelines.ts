// Each pipeline is written three ways, which must give the same number.
import './later-methods.js';
import * as g from './generators.js';

export type Way = 'helpers' | 'generators' | 'loop';

interface Pipeline extends Record<Way, () => number> {
  name: string;
  /** How many items it is over, if not SIZE. */
  items?: number;
  /** The method after ES2025 that `helpers` uses. */
  needs?: () => unknown;
}

interface Item {
  id: number;
  price: number;
  active: boolean;
}

export const SIZE = 4096;
const LONG = 60_000;
const LAST = SIZE - 1;
const numbers = Array.from({ length: SIZE }, (_, index) => index);
const set = new Set(numbers);
const records = new Map<number, Item>(numbers.map((id) => [id, { id, price: id % 97, active: id % 3 > 0 }]));
const small = numbers.slice(0, SIZE / 4).map((n) => [n, n + 1, n + 2, n + 3]);

function* counting(): Generator<number> {
  for (let n = 0; n < SIZE; n++) yield n;
}

function plain(count = SIZE): Iterator<number> {
  let n = 0;
  return { next: () => (n < count ? { value: n++, done: false } : { value: undefined, done: true }) };
}
const plainIterable = (count?: number): Iterable<number> => ({ [Symbol.iterator]: () => plain(count) });

const add = (a: number, b: number): number => a + b;
const inc = (n: number): number => n + 1;
const double = (n: number): number => n * 2;
const even = (n: number): boolean => n % 2 === 0;
const notTenth = (n: number): boolean => n % 10 !== 0;
const isLast = (n: number): boolean => n === LAST;
const isActive = (record: Item): boolean => record.active;
const priceOf = (record: Item): number => record.price;
const itself = <T>(value: T): T => value;
const ends = (list: number[]): number => list[0] + list[list.length - 1];
const product = (row: { a: number; b: number }): number => row.a * row.b;
const digest = (list: number[]): number => list.length + ends(list);

function sum(iterable: Iterable<number>): number {
  let total = 0;
  for (const value of iterable) total += value;
  return total;
}

/** The plain loop of most pipelines: adds up `term` over the indices. */
const over =
  (term: (index: number) => number, count = SIZE) =>
  (): number => {
    let total = 0;
    for (let index = 0; index < count; index++) total += term(index);
    return total;
  };

export const pipelines: Pipeline[] = [
  {
    name: 'array: map, filter, toArray',
    helpers: () => digest(numbers.values().map(inc).filter(even).toArray()),
    generators: () => digest(Array.from(g.filter(g.map(numbers, inc), even))),
    loop() {
      const kept = [];
      for (const n of numbers) if (even(inc(n))) kept.push(inc(n));
      return digest(kept);
    },
  },
  {
    name: 'Map: filter, map, reduce',
    helpers: () => records.values().filter(isActive).map(priceOf).reduce(add, 0),
    generators: () => g.reduce(g.map(g.filter(records.values(), isActive), priceOf), add, 0),
    loop() {
      let total = 0;
      for (const record of records.values()) if (record.active) total += record.price;
      return total;
    },
  },
  {
    name: 'Set: map, forEach',
    helpers() {
      let total = 0;
      set
        .values()
        .map(double)
        .forEach((n) => (total += n));
      return total;
    },
    generators: () => sum(g.map(set, double)),
    loop: () => double(sum(set)),
  },
  {
    name: 'generator: drop, take, for-of',
    helpers: () => sum(counting().drop(96).take(3900)),
    generators: () => sum(g.take(g.drop(counting(), 96), 3900)),
    loop: over((index) => numbers[index + 96], 3900),
  },
  {
    name: 'plain iterator: from, map, filter, for-of',
    helpers: () => sum(Iterator.from(plain()).map(double).filter(notTenth)),
    generators: () => sum(g.filter(g.map(plainIterable(), double), notTenth)),
    loop: over((index) => (notTenth(double(index)) ? double(index) : 0)),
  },
  {
    name: 'long plain iterator: from, map, reduce',
    items: LONG,
    helpers: () => Iterator.from(plain(LONG)).map(double).reduce(add, 0),
    generators: () => g.reduce(g.map(plainIterable(LONG), double), add, 0),
    loop: over(double, LONG),
  },
  {
    name: 'array: flatMap of arrays, reduce',
    helpers: () => small.values().flatMap(itself).reduce(add),
    generators: () => g.reduce(g.flatMap(small, itself), add, 0),
    loop: over((index) => sum(small[index]), SIZE / 4),
  },
  {
    name: 'array: eight deep',
    helpers: () =>
      numbers
        .values()
        .map(inc)
        .filter(notTenth)
        .map(double)
        .drop(0)
        .map(inc)
        .filter(notTenth)
        .take(SIZE)
        .map(double)
        .reduce(add, 0),
    generators() {
      const half = g.drop(g.map(g.filter(g.map(numbers, inc), notTenth), double), 0);
      return g.reduce(g.map(g.take(g.filter(g.map(half, inc), notTenth), SIZE), double), add, 0);
    },
    loop: over((index) => (notTenth(inc(index)) ? double(inc(double(inc(index)))) : 0)),
  },
  {
    name: 'short chains: map, filter, toArray',
    helpers: over((index) => digest(small[index].values().map(inc).filter(even).toArray()), SIZE / 4),
    generators: over((index) => digest(Array.from(g.filter(g.map(small[index], inc), even))), SIZE / 4),
    loop: over((index) => digest(small[index].map(inc).filter(even)), SIZE / 4),
  },
  {
    name: 'short chains: drop, map, find',
    helpers: over((index) => small[index].values().drop(2).map(inc).find(even)!, SIZE / 4),
    generators: over((index) => g.find(g.map(g.drop(small[index], 2), inc), even)!, SIZE / 4),
    loop: over((index) => inc(small[index][even(inc(small[index][2])) ? 2 : 3]), SIZE / 4),
  },
  {
    name: 'Set: some',
    helpers: () => +set.values().some(isLast),
    generators: () => +(g.find(set, isLast) === LAST),
    loop() {
      for (const n of set) if (isLast(n)) return 1;
      return 0;
    },
  },
  {
    name: 'generator: map, every',
    helpers: () => +counting().map(double).every(even),
    generators: () => +(g.find(g.map(counting(), double), (n) => !even(n)) === undefined),
    loop: () => +numbers.every((n) => even(double(n))),
  },
  {
    name: 'array: toArray',
    helpers: () => digest(numbers.values().toArray()),
    generators: () => digest(Array.from(g.map(numbers, itself))),
    loop: () => digest(numbers.slice()),
  },
  {
    name: 'concat, map, for-of',
    needs: () => Iterator.concat,
    helpers: () => sum(Iterator.concat(...small.slice(0, 24), numbers.slice(96)).map(inc)),
    generators: () => sum(g.map(g.flatMap([...small.slice(0, 24), numbers.slice(96)], itself), inc)),
    loop: () => over((index) => sum(small[index]), 24)() + sum(numbers.slice(96)) + SIZE,
  },
  {
    name: 'zip, map, reduce',
    needs: () => Iterator.zip,
    helpers: () => Iterator.zip([numbers, set]).map(ends).reduce(add, 0),
    generators: () =>
      g.reduce(
        g.map(
          g.zip(numbers, set.values(), (a, b) => [a, b]),
          ends,
        ),
        add,
        0,
      ),
    loop: over((index) => numbers[index] * 2),
  },
  {
    name: 'zipKeyed, map, reduce',
    needs: () => Iterator.zipKeyed,
    helpers: () => Iterator.zipKeyed({ a: numbers, b: counting() }).map(product).reduce(add, 0),
    generators: () =>
      g.reduce(
        g.map(
          g.zip(numbers, counting(), (a, b) => ({ a, b })),
          product,
        ),
        add,
        0,
      ),
    loop: over((index) => numbers[index] * index),
  },
  {
    name: 'array: chunks, map, for-of',
    needs: () => Iterator.prototype.chunks,
    helpers: () => sum(numbers.values().chunks(8).map(ends)),
    generators: () => sum(g.map(g.chunks(numbers, 8), ends)),
    loop: over((index) => ends(numbers.slice(index * 8, index * 8 + 8)), SIZE / 8),
  },
  {
    name: 'array: windows, map, reduce',
    needs: () => Iterator.prototype.windows,
    helpers: () => numbers.values().windows(4).map(ends).reduce(add, 0),
    generators: () => g.reduce(g.map(g.windows(numbers, 4), ends), add, 0),
    loop: over((index) => ends(numbers.slice(index, index + 4)), SIZE - 3),
  },
  {
    name: 'Map: map, includes',
    needs: () => Iterator.prototype.includes,
    helpers: () => +records.keys().map(inc).includes(SIZE),
    generators: () => +(g.find(g.map(records.keys(), inc), (n) => n === SIZE) === SIZE),
    loop: over((index) => +(inc(numbers[index]) === SIZE)),
  },
  {
    name: 'array: filter, join',
    needs: () => Iterator.prototype.join,
    helpers: () => numbers.values().filter(even).join(',').length,
    generators: () => Array.from(g.filter(numbers, even)).join(',').length,
    loop: () => numbers.filter(even).join(',').length,
  },
  {
    name: 'short chains: map, next, dispose',
    needs: () => Symbol.dispose && Iterator.prototype[Symbol.dispose],
    helpers: over((index) => {
      const helper = small[index >> 2].values().map(inc);
      const { value } = helper.next();
      helper[Symbol.dispose]();
      return value!;
    }),
    generators: over((index) => g.find(g.map(small[index >> 2], inc), itself)!),
    loop: over((index) => inc(small[index >> 2][0])),
  },
];
