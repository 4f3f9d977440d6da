import { Iterator } from 'iterator-exact';

export class Reader extends Iterator<number> {
  next() {
    return { value: 1 };
  }
  [Symbol.dispose]() {}
}

export const Unnamed = class extends Reader {};

using reader = new Reader().map(String);
reader.next();
