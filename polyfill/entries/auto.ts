import { installFeatures } from '../install/install-features.js';
import { algorithms } from '../methods/index.js';
import { StandardHelper } from '../objects/helper.js';

installFeatures(() => true, algorithms, StandardHelper.prototype);
