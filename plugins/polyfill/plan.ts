// From a plugin's options to what it installs.

import type { FeatureName } from '../../polyfill/features.js';
import { featureNames, isFeatureName } from '../../toolchain/feature-names.js';
import { requirePeers } from '../../toolchain/peers.js';
import { lacksOf, needsOf } from '../../toolchain/targets/needs.js';
import { resolveQuery } from '../../toolchain/targets/query.js';
import type { Options } from './options.js';

export interface Plan {
  /** What the program may rely on. */
  wanted: FeatureName[];
  /** The part of that which some target needs. */
  needed: FeatureName[];
  /** Whether faulty methods are replaced too. */
  repair: boolean;
  /** The oldest version of each engine in `targets`. */
  engines: string[];
}

const isListOfStrings = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');

function checkKeys(options: unknown): void {
  // A bundler that is given the function itself calls it with an object of its own.
  if (typeof options !== 'object' || !options || Array.isArray(options) || 'hooks' in options) {
    throw new Error("call the plugin with nothing or with an object, as in iteratorExact({ features: ['map'] })");
  }
  const unknown = Object.keys(options).find((key) => !['features', 'targets', 'repair'].includes(key));
  if (unknown) throw new Error(`there is no option "${unknown}". The options are features, targets and repair.`);
}

function wantedBy(features: unknown = featureNames): FeatureName[] {
  if (!isListOfStrings(features)) {
    throw new Error(`features must be an array of names, not ${JSON.stringify(features)}`);
  }
  const unknown = features.find((name) => !isFeatureName(name));
  if (unknown !== undefined) {
    throw new Error(`there is no feature "${unknown}". The features are: ${featureNames.join(', ')}.`);
  }
  return featureNames.filter((name) => (name === 'Iterator' ? features.length : features.includes(name)));
}

function queryOf(targets: unknown): string {
  const parts = [targets].flat();
  if (isListOfStrings(parts) && parts.join('').trim()) return parts.join(', ');
  throw new Error(`targets must be a browserslist query, such as "safari >= 16", not ${JSON.stringify(targets)}`);
}

function repairOf(repair: unknown = true): boolean {
  if (typeof repair === 'boolean') return repair;
  throw new Error(`repair must be true or false, not ${JSON.stringify(repair)}`);
}

function plan(options: Options): Plan {
  checkKeys(options);
  const wanted = wantedBy(options.features);
  const repair = repairOf(options.repair);
  if (options.targets === undefined) return { wanted, needed: wanted, repair, engines: [] };
  const query = queryOf(options.targets);
  const [browserslist, compat] = requirePeers('the targets option', ['browserslist', 'core-js-compat']);
  const engines = resolveQuery({ browserslist, compat }, query, undefined).targets;
  const lacking = engines.flatMap((engine) => (repair ? needsOf : lacksOf)(engine, compat));
  return { wanted, needed: wanted.filter((name) => lacking.includes(name)), repair, engines };
}

export function planFor(options: Options = {}): Plan {
  try {
    return plan(options);
  } catch (error) {
    // The bundler prints this, among errors from anywhere.
    (error as Error).message = `iterator-exact: ${(error as Error).message}`;
    throw error;
  }
}
