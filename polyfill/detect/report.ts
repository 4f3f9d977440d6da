import { features, type Feature, type FeatureName } from '../features.js';
import { hasSoundAccessors, hasSoundConstructor } from './constructor.js';
import { findFaults } from './probes.js';
import { descriptorOf, globalObject } from './realm.js';
import { reasons } from './reasons.js';

export interface Detection {
  /** `ok` means present and without a known fault, whoever put it there. */
  status: 'ok' | 'missing' | 'faulty';
  reason: string;
}

const judge = (present: unknown, findReasons: () => string[]): Detection => {
  if (!present) return { status: 'missing', reason: 'it is not defined' };
  const reason = findReasons().join('; ');
  return reason ? { status: 'faulty', reason } : { status: 'ok', reason: 'it passes every probe' };
};

const constructorReasons = (): string[] => {
  if (!hasSoundConstructor()) return ['the global is not the abstract class of the built-in iterators'];
  return hasSoundAccessors() ? [] : ['constructor or Symbol.toStringTag on its prototype is not the standard accessor'];
};

/** Probes this realm, and changes nothing. */
export function detect(): Record<FeatureName, Detection> {
  const report = { Iterator: judge(globalObject.Iterator, constructorReasons) } as Record<FeatureName, Detection>;
  features.forEach((feature: Feature) => {
    report[feature.name] = judge(descriptorOf(feature), () => findFaults(feature).map((probe) => reasons.get(probe)!));
  });
  return report;
}
