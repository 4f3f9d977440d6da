import { findGlobalConstructor, isNameFree } from '../detect/realm.js';
import { isArray, selectFeatures } from '../detect/select.js';
import type { FeatureName } from '../features.js';
import { leadFamilyAfter } from '../install/family.js';
import type { Changes } from '../install/installer.js';
import { installSelection } from '../install/missing-selection.js';
import { installRepairs } from '../install/repair.js';
import { algorithms } from '../methods/index.js';
import { StandardHelper } from '../objects/helper.js';
import { typeError } from '../operations/errors.js';
import { append, createList, turnIntoArray } from '../operations/lists.js';
import { isObject } from '../operations/values.js';

export { detect, type Detection } from '../detect/report.js';
export type { FeatureName };

export interface InstallOptions {
  /** All of them by default. The `Iterator` global is implied. */
  features?: readonly FeatureName[] | undefined;
  /** Replace methods even if they pass every probe. */
  force?: boolean | undefined;
  /** With `false`, a realm that has no `Iterator` gets none, and so no static method. */
  global?: boolean | undefined;
  /** With `false`, only what is absent is added, as by `iterator-exact/missing`. Nothing is probed or replaced. */
  repair?: boolean | undefined;
}

const namesOf = (changes: Changes): FeatureName[] => {
  const names = createList<FeatureName>();
  if (changes._includesClass) append(names, 'Iterator');
  for (let index = 0; index < changes._features.length; index++) append(names, changes._features[index].name);
  return turnIntoArray(names);
};

/** Installs what is missing or faulty, all or nothing, and gives the names of what it changed. */
export function install(options: InstallOptions = {}): FeatureName[] {
  if (!isObject(options) || isArray(options)) {
    throw typeError('iterator-exact', 'install takes an object, as in install({ features: ["map"] })');
  }
  const isWanted = selectFeatures(options.features);
  const force = !!options.force;
  const isGlobal = options.global === false ? !!findGlobalConstructor() : isNameFree();
  if (options.repair === false) {
    if (force) throw typeError('iterator-exact', 'force: true replaces methods, and repair: false forbids that');
    return namesOf(installSelection(isWanted, isGlobal));
  }
  const changes = installRepairs({ isWanted, algorithms, helperPrototype: StandardHelper.prototype, force }, isGlobal);
  leadFamilyAfter(changes);
  return namesOf(changes);
}
