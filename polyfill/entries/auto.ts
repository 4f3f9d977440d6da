import { algorithms } from '../methods/index.js';
import { StandardHelper } from '../objects/helper.js';
import { installFeatures } from '../install/install-features.js';

installFeatures(() => true, algorithms, StandardHelper.prototype);
