/** What a feature's first argument is. The probes build their calls from it. */
export type Takes = 'callback' | 'count' | 'iterable' | 'iterables' | 'value' | 'nothing';

/**
 * The one list of features. It feeds the installer, the probes, the pure `Iterator`, the generated
 * entries, the command and the docs. A lazy feature is one that returns an Iterator Helper object.
 */
export const features = [
  { name: 'from', isStatic: true, lazy: false, length: 1, takes: 'iterable' },
  { name: 'concat', isStatic: true, lazy: true, length: 0, takes: 'iterable' },
  { name: 'zip', isStatic: true, lazy: true, length: 1, takes: 'iterables' },
  { name: 'zipKeyed', isStatic: true, lazy: true, length: 1, takes: 'iterables' },
  { name: 'map', isStatic: false, lazy: true, length: 1, takes: 'callback' },
  { name: 'filter', isStatic: false, lazy: true, length: 1, takes: 'callback' },
  { name: 'take', isStatic: false, lazy: true, length: 1, takes: 'count' },
  { name: 'drop', isStatic: false, lazy: true, length: 1, takes: 'count' },
  { name: 'flatMap', isStatic: false, lazy: true, length: 1, takes: 'callback' },
  { name: 'chunks', isStatic: false, lazy: true, length: 1, takes: 'count' },
  { name: 'windows', isStatic: false, lazy: true, length: 1, takes: 'count' },
  { name: 'reduce', isStatic: false, lazy: false, length: 1, takes: 'callback' },
  { name: 'toArray', isStatic: false, lazy: false, length: 0, takes: 'nothing' },
  { name: 'forEach', isStatic: false, lazy: false, length: 1, takes: 'callback' },
  { name: 'some', isStatic: false, lazy: false, length: 1, takes: 'callback' },
  { name: 'every', isStatic: false, lazy: false, length: 1, takes: 'callback' },
  { name: 'find', isStatic: false, lazy: false, length: 1, takes: 'callback' },
  { name: 'includes', isStatic: false, lazy: false, length: 1, takes: 'value' },
  { name: 'join', isStatic: false, lazy: false, length: 1, takes: 'value' },
  { name: 'dispose', isStatic: false, lazy: false, length: 0, takes: 'nothing' },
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
