import { family } from '../install/family.js';
import { installRepairs } from '../install/repair.js';
import { algorithms } from '../methods/index.js';

installRepairs({ isWanted: () => true, algorithms, family, force: false });
