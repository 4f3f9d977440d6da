/** What a feature's first argument is. The probes build their calls from it. */
export const enum Takes {
  Nothing,
  Callback,
  Count,
  Value,
  Iterable,
  Iterables,
}

/**
 * The one list of features. It feeds the installer, the probes, the pure `Iterator`, the generated
 * entries, the command and the docs. A lazy feature is one that returns an Iterator Helper object.
 */
export const features = [
  { name: 'from', isStatic: true, lazy: false, length: 1, takes: Takes.Iterable },
  { name: 'concat', isStatic: true, lazy: true, length: 0, takes: Takes.Iterable },
  { name: 'zip', isStatic: true, lazy: true, length: 1, takes: Takes.Iterables },
  { name: 'zipKeyed', isStatic: true, lazy: true, length: 1, takes: Takes.Iterables },
  { name: 'map', isStatic: false, lazy: true, length: 1, takes: Takes.Callback },
  { name: 'filter', isStatic: false, lazy: true, length: 1, takes: Takes.Callback },
  { name: 'take', isStatic: false, lazy: true, length: 1, takes: Takes.Count },
  { name: 'drop', isStatic: false, lazy: true, length: 1, takes: Takes.Count },
  { name: 'flatMap', isStatic: false, lazy: true, length: 1, takes: Takes.Callback },
  { name: 'chunks', isStatic: false, lazy: true, length: 1, takes: Takes.Count },
  { name: 'windows', isStatic: false, lazy: true, length: 1, takes: Takes.Count },
  { name: 'reduce', isStatic: false, lazy: false, length: 1, takes: Takes.Callback },
  { name: 'toArray', isStatic: false, lazy: false, length: 0, takes: Takes.Nothing },
  { name: 'forEach', isStatic: false, lazy: false, length: 1, takes: Takes.Callback },
  { name: 'some', isStatic: false, lazy: false, length: 1, takes: Takes.Callback },
  { name: 'every', isStatic: false, lazy: false, length: 1, takes: Takes.Callback },
  { name: 'find', isStatic: false, lazy: false, length: 1, takes: Takes.Callback },
  { name: 'includes', isStatic: false, lazy: false, length: 1, takes: Takes.Value },
  { name: 'join', isStatic: false, lazy: false, length: 1, takes: Takes.Value },
  { name: 'dispose', isStatic: false, lazy: false, length: 0, takes: Takes.Nothing },
] as const;

export interface Feature {
  readonly name: (typeof features)[number]['name'];
  readonly isStatic: boolean;
  readonly lazy: boolean;
  readonly length: number;
  readonly takes: Takes;
}

/** A method's name, or `Iterator` for the global and its two accessors. */
export type FeatureName = Feature['name'] | 'Iterator';
