import { map } from 'iterator-exact';

// @ts-expect-error the pure entries declare no global type
map([1].values(), String).toArray();

export const helper = map([1].values(), String);
