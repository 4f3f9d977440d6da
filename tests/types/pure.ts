import {
  chunks,
  concat,
  filter,
  find,
  flatMap,
  from,
  includes,
  Iterator,
  reduce,
  toArray,
  zip,
  zipKeyed,
} from 'iterator-exact';
import map, { map as named } from 'iterator-exact/map';
import { expectType } from './expect-type.js';

const numbers = () => [1].values();
const mixed = () => [1, 'a'].values();
const isText = (value: unknown): value is string => typeof value === 'string';
function* words() {
  yield 'word';
}

expectType<string[]>()(
  toArray(
    map(
      named(numbers(), (n) => n + 1),
      String,
    ),
  ),
);
expectType<string[]>()(toArray(filter(mixed(), isText)));
expectType<string | undefined>()(find(mixed(), isText));
expectType<number[][]>()([
  ...chunks(
    flatMap(words(), (word) => [word.length]),
    2,
  ),
]);
expectType<string>()(reduce(numbers(), (text, n) => text + n, ''));
expectType<number[]>()(toArray(from({ next: () => ({ done: false, value: 1 }) })));
expectType<(number | string)[]>()(toArray(concat([1], ['a'])));
expectType<[number, string][]>()(toArray(zip([numbers(), ['a']], { mode: 'strict' })));
expectType<{ a: number }[]>()(toArray(zipKeyed({ a: numbers() })));
map(numbers(), String).return();

class Ones extends Iterator<number> {
  next() {
    return { done: false as const, value: 1 };
  }
}
const ones: Iterator<number> = new Ones();
expectType<string[][]>()(ones.map(String).windows(2).toArray());
expectType<string[]>()([...Iterator.from(mixed()).filter(isText)]);
expectType<[number, string][]>()(Iterator.zip([ones, ['a']]).toArray());

// @ts-expect-error a primitive string is not flattened
flatMap(numbers(), String);
// @ts-expect-error nor is it an input
zipKeyed({ a: 'text' });
// @ts-expect-error an array is no iterator
toArray([1]);
// @ts-expect-error the class is abstract
new Iterator();

export const generic = <T extends object | string>(source: globalThis.Iterator<T>): T[] =>
  toArray(map(source, (value) => value));
expectType<void[]>()(
  toArray(
    (function* () {
      yield undefined as void;
    })(),
  ),
);
expectType<number[][]>()([numbers()].map(toArray));
expectType<string[]>()(toArray(map<number, string>(numbers(), String)));
declare const unrelated: { next(): IteratorResult<number>; includes(text: string): boolean };
class Closing extends Ones {
  return() {
    return { done: true, value: undefined };
  }
}
expectType<number[][]>()(new Closing().chunks(1).toArray());
expectType<number[]>()(toArray(unrelated));
includes(Iterator.from(['a' as const]), String(1));
export const unary: (inputs: [number[], string[]]) => Iterable<[number, string]> = zip;
// @ts-expect-error the options must be those that the type arguments allow
zip<[number[]]>([[1]], { mode: 'longest' });
declare const either: { mode: 'longest'; padding: [null, null] } | { mode: 'strict' };
expectType<[number | null, string | null][]>()(toArray(zip([[1], ['a']], either)));
export const functions = { map, chunks, zip };
export const keyed = zipKeyed({ a: [1] });
export const joined = <T extends Iterable<unknown>[]>(...inputs: T) => concat(...inputs);
Iterator.from([1]).map(String).return();
