import 'iterator-exact/auto';
import { detect, install } from 'iterator-exact/install';
import { load } from 'iterator-exact/loader';
import { expectType } from './expect-type.js';

const numbers = () => new Map([['a', 1]]).values();
const mixed = () => new Set<string | number>().values();
const isText = (value: unknown): value is string => typeof value === 'string';
function* words() {
  yield 'word';
}

expectType<string[]>()(numbers().map(String).take(1).drop(1).toArray());
expectType<string[]>()(mixed().filter(isText).toArray());
expectType<string | undefined>()(mixed().find(isText));
expectType<number[]>()(
  words()
    .flatMap((word) => [word.length])
    .toArray(),
);
expectType<number>()([1].values().reduce((a, b) => a + b));
expectType<boolean[]>()([numbers().some(Boolean), numbers().every(Boolean), numbers().includes(1, 1)]);
expectType<number[][][]>()(numbers().chunks(2).windows(2, 'allow-partial').toArray());
expectType<string>()('text'.matchAll(/t/g).join('-'));
numbers().forEach((value, index) => value + index);
numbers()[Symbol.dispose]();

expectType<string[]>()(Iterator.from('text').toArray());
expectType<(number | boolean)[]>()(Iterator.concat([1], new Set([true])).toArray());
expectType<[number, string][]>()(Iterator.zip([numbers(), words().map(String)]).toArray());
expectType<[number | undefined, string | undefined][]>()(Iterator.zip([[1], ['a']], { mode: 'longest' }).toArray());
expectType<[number, string | null][]>()(Iterator.zip([[1], ['a']], { mode: 'longest', padding: [0, null] }).toArray());
expectType<number[][]>()(Iterator.zip(new Set([[1]])).toArray());
expectType<{ a: number; b: string }[]>()(Iterator.zipKeyed({ a: numbers(), b: ['text'] }).toArray());
expectType<{ a: number; b: string | undefined }[]>()(
  Iterator.zipKeyed({ a: [1], b: ['text'] }, { mode: 'longest', padding: { a: 0 } }).toArray(),
);

class Ones extends Iterator<number> {
  next() {
    return { done: false as const, value: 1 };
  }
}
expectType<number[][]>()(new Ones().chunks(1).toArray());

export const bare: Iterator<number> = { next: () => ({ done: false, value: 1 }) };

{
  using closing = numbers().map(String);
  closing.next();
}

// @ts-expect-error a size is a number
numbers().chunks('2');
// @ts-expect-error there is no such mode
Iterator.zip([[1]], { mode: 'widest' });
// @ts-expect-error a primitive string is not an input
Iterator.concat('text');

expectType<'ok' | 'missing' | 'faulty'>()(detect().map.status);
install({ features: ['map'], force: true });
void load(['zip']).then((changed) => changed.length);
// @ts-expect-error there is no such feature
install({ features: ['flatten'] });
export const report = detect();
