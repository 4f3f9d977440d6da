import type { FeatureName } from '../../polyfill/features.js';

export interface Options {
  /** The features to install, such as `['map', 'toArray']`. All of them by default. Each implies `Iterator`. */
  features?: readonly FeatureName[] | undefined;
  /** A browserslist query. Features that none of those engines needs are left out. */
  targets?: string | readonly string[] | undefined;
  /** With `false`, only what an engine lacks is added, and its own methods stay even if they are faulty. */
  repair?: boolean | undefined;
}
