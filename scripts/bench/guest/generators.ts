// The helpers as a programmer would write them by hand: no checks, and no care for the spec.

export function* map<T, U>(source: Iterable<T>, mapper: (value: T) => U): Generator<U> {
  for (const value of source) yield mapper(value);
}

export function* filter<T>(source: Iterable<T>, predicate: (value: T) => unknown): Generator<T> {
  for (const value of source) if (predicate(value)) yield value;
}

export function* take<T>(source: Iterable<T>, limit: number): Generator<T> {
  for (const value of source) {
    yield value;
    if (--limit <= 0) return;
  }
}

export function* drop<T>(source: Iterable<T>, limit: number): Generator<T> {
  for (const value of source) if (limit-- <= 0) yield value;
}

export function* flatMap<T, U>(source: Iterable<T>, mapper: (value: T) => Iterable<U>): Generator<U> {
  for (const value of source) yield* mapper(value);
}

export function* chunks<T>(source: Iterable<T>, size: number): Generator<T[]> {
  let chunk: T[] = [];
  for (const value of source) {
    if (chunk.push(value) < size) continue;
    yield chunk;
    chunk = [];
  }
  if (chunk.length) yield chunk;
}

export function* windows<T>(source: Iterable<T>, size: number): Generator<T[]> {
  const window: T[] = [];
  for (const value of source) {
    if (window.push(value) > size) window.shift();
    if (window.length === size) yield window.slice();
  }
}

export function* zip<T, Row>(left: Iterable<T>, right: Iterator<T>, combine: (a: T, b: T) => Row): Generator<Row> {
  for (const value of left) {
    const other = right.next();
    if (other.done) return;
    yield combine(value, other.value);
  }
}

export function reduce<T>(source: Iterable<T>, reducer: (total: T, value: T) => T, total: T): T {
  for (const value of source) total = reducer(total, value);
  return total;
}

export function find<T>(source: Iterable<T>, predicate: (value: T) => unknown): T | undefined {
  for (const value of source) if (predicate(value)) return value;
  return undefined;
}
