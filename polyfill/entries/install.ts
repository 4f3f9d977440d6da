import { isArray, selectFeatures, type Selection } from '../detect/select.js';
import { features, type FeatureName } from '../features.js';
import { defineDisposeSymbol } from '../install/dispose-symbol.js';
import { family, joinFamily } from '../install/family.js';
import { definesFeature, type Decision } from '../install/installer.js';
import { installMissing } from '../install/missing.js';
import { installRepairs } from '../install/repair.js';
import { algorithms } from '../methods/index.js';
import { methodFor, type Method } from '../objects/builtin-method.js';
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

const addMissing = (isWanted: Selection, addsGlobal: boolean): Decision => {
  const methods = createList<Method>();
  let wantsDispose = false;
  for (let index = 0; index < features.length; index++) {
    const feature = features[index];
    if (!isWanted(feature)) continue;
    const algorithm = algorithms[feature.name];
    append(methods, methodFor(feature, feature._isLazy ? joinFamily(algorithm) : algorithm));
    if (feature.name === 'dispose') wantsDispose = true;
  }
  const decision = installMissing(methods, addsGlobal);
  if (wantsDispose) defineDisposeSymbol();
  return decision;
};

const namesChangedBy = (decision: Decision): FeatureName[] => {
  const names = createList<FeatureName>();
  if (decision._definesGlobal || decision._definesConstructorAccessor || decision._definesTagAccessor) {
    append(names, 'Iterator');
  }
  for (let index = 0; index < features.length; index++) {
    if (definesFeature(decision, features[index])) append(names, features[index].name);
  }
  return turnIntoArray(names);
};

/** Installs what is missing or faulty, all or nothing, and gives the names of what it changed. */
export function install(options: InstallOptions = {}): FeatureName[] {
  if (!isObject(options) || isArray(options)) {
    throw typeError('iterator-exact', 'install takes an object, as in install({ features: ["map"] })');
  }
  const isWanted = selectFeatures(options.features);
  const force = !!options.force;
  const addsGlobal = options.global !== false;
  if (options.repair !== false) {
    return namesChangedBy(installRepairs({ isWanted, algorithms, family, force }, addsGlobal));
  }
  if (force) throw typeError('iterator-exact', 'force: true replaces methods and repair: false forbids that; drop one');
  return namesChangedBy(addMissing(isWanted, addsGlobal));
}
