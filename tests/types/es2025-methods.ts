// We declare these methods again for their hovers. Each line here compiles with TypeScript's lib alone, and must still.
import 'iterator-exact/auto';
import { expectType } from './expect-type.js';

// A union can be called only if at most one of its members has overloads.
declare const either: Map<string, number> | Set<string>;
expectType<string[]>()(either.values().map<string>(String).toArray());
expectType<(string | number)[]>()([...either.values().flatMap((value) => [value])]);
expectType<boolean[]>()([either.values().some((value) => value === 1), either.values().every((value) => value === 1)]);
either.values().forEach((value) => expectType<string | number>()(value));
either
  .values()
  .drop(1)
  .map((value) => expectType<string | number>()(value));

declare const listOrIterator: number[] | ArrayIterator<string> | Generator<boolean>;
listOrIterator.map((value) => expectType<string | number | boolean>()(value));
listOrIterator.forEach((value) => expectType<string | number | boolean>()(value));

declare const collectable: ArrayIterator<string> | SetIterator<number> | { toArray<Item = null>(): Item[] };
collectable.toArray();

// A generic function keeps its type as a callback only if it has one signature.
expectType<IteratorObject<number, undefined, unknown>[]>()([[1]].map(Iterator.from));

// To extend two interfaces, their shared members must be identical.
export interface Both<T> extends Generator<T, undefined, unknown>, IteratorObject<T, undefined, unknown> {
  next(): IteratorResult<T, undefined>;
  return(): IteratorResult<T, undefined>;
  throw(): IteratorResult<T, undefined>;
  [Symbol.iterator](): Both<T>;
}

const mixed = () => [1, 'a', undefined].values();
declare const anything: any; // eslint-disable-line @typescript-eslint/no-explicit-any -- it takes another way through overloads

expectType<string[]>()([...['ab'].values().flatMap((text) => text)]);
expectType<(string | number)[]>()([...mixed().filter((value) => value !== undefined)]);
expectType<(string | number | undefined)[]>()([...mixed().filter(Boolean)]);
expectType<string | number | undefined>()(mixed().find(anything));
expectType<string | undefined>()(mixed().find((value) => typeof value === 'string'));
expectType<string>()([1].values().reduce((text, value) => text + value, ''));
expectType<number[]>()([1].values().reduce<number[]>((list, value) => [...list, value], []));
expectType<(value: number, index: number) => unknown>()(anything as Parameters<ArrayIterator<number>['find']>[0]);

export const wider: ArrayIterator<unknown> = [1].values();
export const { map, filter, reduce } = [1].values();

export class Loud extends Iterator<number> {
  next() {
    return { value: 1 };
  }
  override find(predicate: (value: number, index: number) => unknown) {
    return super.find(predicate);
  }
}
