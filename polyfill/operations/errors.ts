import { RangeErrorConstructor, TypeErrorConstructor } from '../intrinsics.js';

// `method` is the public name of the built-in at work. Operations carry it only to put it here.

export const typeError = (method: string, cause: string): Error => new TypeErrorConstructor(method + ': ' + cause);

export const rangeError = (method: string, cause: string): Error => new RangeErrorConstructor(method + ': ' + cause);
