import { installRepairs } from '../install/repair.js';
import { algorithms } from '../methods/index.js';
import { StandardHelper } from '../objects/helper.js';

installRepairs({ isWanted: () => true, algorithms, helperPrototype: StandardHelper.prototype, force: false });
