// For the suite alone, whose cases are written for a global. The package installs no unfinished proposal.

import { AsyncIterator } from '../async/class/async-iterator.js';
import { defineValue } from '../operations/properties.js';

declare const global: object;

defineValue(global, 'AsyncIterator', AsyncIterator, true);
