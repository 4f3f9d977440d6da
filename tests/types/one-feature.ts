import 'iterator-exact/auto/chunks';
import { expectType } from './expect-type.js';

expectType<number[][]>()([...[1].values().chunks(1)]);

// @ts-expect-error only chunks was installed
[1].values().windows(1);
// @ts-expect-error nor is zip, which a newer TypeScript's own lib declares
Iterator.zip([[1]]);
