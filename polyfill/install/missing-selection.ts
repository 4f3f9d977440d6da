// `missing` for features that are chosen as the program runs. toolchain/install-call.ts does this ahead of time.

import { isPresent, lacksGlobal } from '../detect/realm.js';
import type { Selection } from '../detect/select.js';
import { features, type Feature } from '../features.js';
import { getOwnPropertyDescriptor, IteratorPrototype, toStringTagSymbol } from '../intrinsics.js';
import { algorithms } from '../methods/index.js';
import { methodFor, type Method } from '../objects/builtin-method.js';
import { append, createList, turnIntoArray } from '../operations/lists.js';
import { acceptOtherRealms } from '../operations/realms.js';
import { defineDisposeSymbol } from './dispose-symbol.js';
import { joinFamily } from './family.js';
import type { Changes } from './installer.js';
import { installMissing } from './missing.js';

const lacksAccessor = (): boolean =>
  !getOwnPropertyDescriptor(IteratorPrototype, 'constructor') ||
  !getOwnPropertyDescriptor(IteratorPrototype, toStringTagSymbol);

export const installSelection = (isWanted: Selection, isGlobal: boolean): Changes => {
  const lacked = createList<Feature>();
  const methods = createList<Method>();
  for (let index = 0; index < features.length; index++) {
    const feature = features[index];
    if (!isWanted(feature) || isPresent(feature) || (feature._isStatic && !isGlobal)) continue;
    const algorithm = algorithms[feature.name];
    append(lacked, feature);
    append(methods, methodFor(feature, feature._isLazy ? joinFamily(algorithm) : algorithm));
  }
  const addsGlobal = isGlobal && lacksGlobal();
  const changes = { _includesClass: addsGlobal || lacksAccessor(), _features: turnIntoArray(lacked) };

  installMissing(methods, addsGlobal);
  acceptOtherRealms();
  for (let index = 0; index < lacked.length; index++) if (lacked[index].name === 'dispose') defineDisposeSymbol();
  return changes;
};
