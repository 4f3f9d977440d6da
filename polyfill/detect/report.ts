import { features, type Feature, type FeatureName } from '../features.js';
import { defineProperty } from '../intrinsics.js';
import { describeValue } from '../operations/properties.js';
import { hasSoundAccessors, hasSoundConstructor } from './constructor.js';
import { finds } from './probes.js';
import { describeGlobal, findGlobalConstructor, hasIteratorPrototype, isNameFree, isPresent } from './realm.js';
import { reasons } from './reasons.js';

export interface Detection {
  /** `ok` means present and without a known fault, whoever put it there. */
  status: 'ok' | 'missing' | 'faulty';
  /** Why it has that status, in words for a person. They may change from one release to the next. */
  reason: string;
}

const missing = (reason: string): Detection => ({ status: 'missing', reason });

const judge = (present: boolean, findReason: () => string): Detection => {
  if (!present) return missing('it is not defined');
  const reason = findReason();
  return reason ? { status: 'faulty', reason } : { status: 'ok', reason: 'it passes every probe' };
};

const constructorReason = (): string => {
  if (!findGlobalConstructor() || !hasSoundConstructor())
    return 'the global is not the abstract class of the built-in iterators';
  return hasSoundAccessors() ? '' : 'constructor or Symbol.toStringTag on its prototype is not the standard accessor';
};

const featureReason = (feature: Feature): string => {
  let all = '';
  for (let index = 0; index < reasons.length; index++) {
    if (finds(reasons[index]._probe, feature)) all += (all && '; ') + reasons[index]._text;
  }
  return all;
};

/** Why something can be neither found nor installed here, if that is so. */
const findObstacle = ({ _needsGlobal }: { _needsGlobal: boolean }): Detection | undefined => {
  if (!hasIteratorPrototype()) return missing('the built-in iterators share no prototype');
  if (_needsGlobal && !isNameFree()) return missing("the global Iterator is the program's own, and is left as it is");
  return undefined;
};

const examineConstructor = (): Detection =>
  findObstacle({ _needsGlobal: true }) || judge(!!(findGlobalConstructor() || describeGlobal()), constructorReason);

const examine = (feature: Feature): Detection =>
  findObstacle({ _needsGlobal: feature._isStatic }) || judge(isPresent(feature), () => featureReason(feature));

/** Probes this realm, and changes nothing. */
export function detect(): Record<FeatureName, Detection> {
  const report = { Iterator: examineConstructor() } as Record<FeatureName, Detection>;
  for (let index = 0; index < features.length; index++) {
    // Not assigned, since a library may have put a read-only `map` or `find` on Object.prototype.
    defineProperty(report, features[index].name, describeValue(examine(features[index]), true, true));
  }
  return report;
}
