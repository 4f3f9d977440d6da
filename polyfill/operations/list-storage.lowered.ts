// Lists for engines without classes.

import { setPrototypeOf } from '../intrinsics.js';
import type { List } from './list-storage.js';

export const createList = <T>(): List<T> => setPrototypeOf([], null) as List<T>;
