import { model } from './model.mjs';

/** The methods that `Iterator` has now, as receiver-first functions. */
export function apiOf(Iterator) {
  const entries = Object.keys(model).map((name) => {
    const method = Iterator.prototype[name === 'dispose' ? Symbol.dispose : name];
    return [name, Iterator[name] ?? ((receiver, ...args) => Reflect.apply(method, receiver, args))];
  });
  return Object.fromEntries(entries);
}
