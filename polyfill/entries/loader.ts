import { hasSoundAccessors, hasSoundConstructor } from '../detect/constructor.js';
import { isSound } from '../detect/probes.js';
import { findGlobalConstructor } from '../detect/realm.js';
import { selectFeatures } from '../detect/select.js';
import { anyFeature, type FeatureName } from '../features.js';

/** Like `install({ features })`, but imports the implementation only if a probe fails. */
export function load(features?: readonly FeatureName[]): Promise<FeatureName[]> {
  // Not `async`, which Node 6 cannot parse.
  return new Promise((resolve) => {
    const isWanted = selectFeatures(features);
    const hasSoundClass = !!findGlobalConstructor() && hasSoundConstructor() && hasSoundAccessors();
    const allSound = hasSoundClass && !anyFeature((feature) => isWanted(feature) && !isSound(feature));
    resolve(allSound ? [] : import('./install.js').then(({ install }) => install({ features })));
  });
}
export type { FeatureName };
