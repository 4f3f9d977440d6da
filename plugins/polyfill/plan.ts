// From a plugin's options to what it installs.

import type { FeatureName } from '../../polyfill/features.js';
import { featureNames, isFeatureName } from '../../toolchain/feature-names.js';
import { requirePeers } from '../../toolchain/peers.js';
import { needsOf } from '../../toolchain/targets/needs.js';
import { resolveQuery } from '../../toolchain/targets/query.js';
import type { Options } from './options.js';

export interface Plan {
  /** What the program may rely on. */
  wanted: FeatureName[];
  /** The part of that which some target lacks or has wrong. */
  needed: FeatureName[];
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
  const unknown = Object.keys(options).find((key) => key !== 'features' && key !== 'targets');
  if (unknown) throw new Error(`there is no option "${unknown}". The options are features and targets.`);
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

function plan(options: Options): Plan {
  checkKeys(options);
  const wanted = wantedBy(options.features);
  if (options.targets === undefined) return { wanted, needed: wanted, engines: [] };
  const query = queryOf(options.targets);
  const [browserslist, compat] = requirePeers('the targets option', ['browserslist', 'core-js-compat']);
  const engines = resolveQuery({ browserslist, compat }, query, undefined).targets;
  const lacking = engines.flatMap((engine) => needsOf(engine, compat));
  return { wanted, needed: wanted.filter((name) => lacking.includes(name)), engines };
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

/** The features that an import installs, if it is one of `auto` and `auto/<name>`. */
function installedBy(request: string): string[] | undefined {
  const match = /^iterator-exact\/(?:lowered\/)?auto(?:\/(\w+))?(?:\.js)?$/.exec(request);
  return match ? (match[1] ? [match[1]] : featureNames) : undefined;
}

/** Finds the imports that `replacesImport` may accept. */
export const AUTO_IMPORT = /^iterator-exact\/(lowered\/)?auto/;

/** Whether the plugin does all that this import would. One that asks for more than `features` stays. */
export const replacesImport = ({ wanted }: Plan, request: string): boolean =>
  installedBy(request)?.every((name) => (wanted as string[]).includes(name)) ?? false;
