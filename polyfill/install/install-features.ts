// For plugins/scripts alone.
import type { Selection } from '../detect/select.js';
import type { Algorithms } from '../objects/builtin-method.js';
import { installRepairs } from './repair.js';

export const installFeatures = (isWanted: Selection, algorithms: Algorithms, helperPrototype?: object): unknown =>
  installRepairs({ isWanted, algorithms, helperPrototype, force: false });
