import { getDisposeSymbol } from './intrinsics.js';

/** What a feature's first argument is. The probes build their calls from it. */
export const enum Takes {
  Nothing,
  Callback,
  Count,
  Value,
  Iterable,
  Iterables,
}

export const enum Trait {
  None = 0,
  Static = 1,
  /** It returns an Iterator Helper object. */
  Lazy = 2,
  /** It usually runs a chain to its end, and is replaced along with the lazy methods, for speed. */
  Drains = 4,
}

interface Row<Name> {
  readonly name: Name;
  readonly length: number;
  readonly _takes: Takes;
  readonly _isStatic: boolean;
  readonly _isLazy: boolean;
  readonly _drains: boolean;
}

const row = <Name extends string>(name: Name, traits: Trait, takes: Takes, length = 1): Row<Name> => ({
  name,
  length,
  _takes: takes,
  _isStatic: (traits & Trait.Static) !== 0,
  _isLazy: (traits & Trait.Lazy) !== 0,
  _drains: (traits & Trait.Drains) !== 0,
});

/**
 * The one list of features. It feeds the installer, the probes, the pure `Iterator`, the generated
 * entries, the command and the docs.
 */
export const features = /* @__PURE__ */ (() => [
  row('from', Trait.Static, Takes.Iterable),
  row('concat', Trait.Static | Trait.Lazy, Takes.Iterable, 0),
  row('zip', Trait.Static | Trait.Lazy, Takes.Iterables),
  row('zipKeyed', Trait.Static | Trait.Lazy, Takes.Iterables),
  row('map', Trait.Lazy, Takes.Callback),
  row('filter', Trait.Lazy, Takes.Callback),
  row('take', Trait.Lazy, Takes.Count),
  row('drop', Trait.Lazy, Takes.Count),
  row('flatMap', Trait.Lazy, Takes.Callback),
  row('chunks', Trait.Lazy, Takes.Count),
  row('windows', Trait.Lazy, Takes.Count),
  row('reduce', Trait.Drains, Takes.Callback),
  row('toArray', Trait.Drains, Takes.Nothing, 0),
  row('forEach', Trait.Drains, Takes.Callback),
  row('some', Trait.None, Takes.Callback),
  row('every', Trait.None, Takes.Callback),
  row('find', Trait.None, Takes.Callback),
  row('includes', Trait.Drains, Takes.Value),
  row('join', Trait.Drains, Takes.Value),
  row('dispose', Trait.None, Takes.Nothing, 0),
])();

export type Feature = (typeof features)[number];

/** A method's name, or `Iterator` for the global and its two accessors. */
export type FeatureName = Feature['name'] | 'Iterator';

/** Whether `test` holds for any feature. The array methods are not ours to use: a program may have replaced them. */
export const anyFeature = (test: (feature: Feature) => boolean): boolean => {
  for (let index = 0; index < features.length; index++) if (test(features[index])) return true;
  return false;
};

export const keyOf = ({ name }: Feature): PropertyKey => (name === 'dispose' ? getDisposeSymbol() : name);
