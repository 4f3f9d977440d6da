import { isSound } from '../detect/probes.js';
import { descriptorOf } from '../detect/realm.js';
import { resultPrototypeOf } from '../detect/subject.js';
import { features, type Feature } from '../features.js';

/**
 * Which methods to define. Lazy methods must return objects with one prototype, so once any of
 * them is ours, all the others that the realm has are replaced too.
 */
export const chooseMethods = (
  wanted: readonly Feature[],
  force: boolean | undefined,
  helperPrototype: object | undefined,
): Feature[] => {
  const needed = wanted.filter((feature) => force || !isSound(feature));
  const replacesFamily = needed.some(({ lazy }) => lazy);
  return features.filter(
    (feature) =>
      needed.indexOf(feature) >= 0 ||
      (replacesFamily && feature.lazy && descriptorOf(feature) && resultPrototypeOf(feature) !== helperPrototype),
  );
};
