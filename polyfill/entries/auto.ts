import { features } from '../features.js';
import { installFeatures } from '../install/install-features.js';
import { algorithms } from '../methods/index.js';
import { HelperPrototype } from '../objects/helper.js';

installFeatures(features, algorithms, HelperPrototype);
