// The global declarations of the entries that install.
import { features, type Feature } from '../../polyfill/features.js';
import { asGlobalMembers } from './signatures.js';

const ES2025 = 'from map filter take drop flatMap reduce toArray forEach some every find'.split(' ');

/** Whether TypeScript's own lib declares it. */
export const isInEs2025 = ({ name }: Feature): boolean => ES2025.includes(name);

const ANY_ITERATOR = 'IteratorObject<T, TReturn, TNext>';

const BUILT_IN_ITERATORS = [
  'ArrayIterator<T>',
  'MapIterator<T>',
  'SetIterator<T>',
  'StringIterator<T>',
  'RegExpStringIterator<T>',
  'Generator<T, TReturn, TNext>',
];

/** Not a reference to the disposable lib, which also declares classes that this package lacks. */
const DISPOSE_SYMBOL = [
  'interface SymbolConstructor { readonly dispose: unique symbol; }',
  'interface Disposable { [Symbol.dispose](): void; }',
];

const addTo = (owner: string, rows: Feature[]): string =>
  [`interface ${owner} {`, ...rows.flatMap(asGlobalMembers), '}'].join('\n');

const declareGlobal = (declarations: string[]): string => ['declare global {', ...declarations, '}', ''].join('\n');

export const globalsFor = (feature: Feature): string =>
  declareGlobal([
    ...(feature.name === 'dispose' ? DISPOSE_SYMBOL : []),
    addTo(feature._isStatic ? 'IteratorConstructor' : ANY_ITERATOR, [feature]),
  ]);

/**
 * Declares the ES2025 methods again, only so that they have our hovers: a hover comes from the signature that
 * a call resolves to, and later overloads are tried first.
 *
 * A method with one signature must not gain a second. It could then not be called on a union of iterators, and
 * `lists.map(Iterator.from)` would lose its type. So such a method is overridden on the built-in iterators
 * instead. On the result of a helper it keeps TypeScript's hover, and so does `Iterator.from`.
 *
 * The price is paid by a program that adds overloads of its own to these methods of `IteratorObject`. Ours are
 * tried before those of an earlier file, and an override hides them.
 */
export function es2025Globals(): string {
  const methods = features.filter((feature) => isInEs2025(feature) && !feature._isStatic);
  const overloaded = methods.filter((method) => asGlobalMembers(method).length > 1);
  const single = methods.filter((method) => !overloaded.includes(method));
  return declareGlobal([addTo(ANY_ITERATOR, overloaded), ...BUILT_IN_ITERATORS.map((owner) => addTo(owner, single))]);
}
