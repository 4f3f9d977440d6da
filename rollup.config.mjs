// Every bundle of the package. `npm run build` adds the declarations and the suite.
import { command } from './scripts/bundles/command.mjs';
import { plugins } from './scripts/bundles/plugins.mjs';
import { polyfill } from './scripts/bundles/polyfill.mjs';

export default [...polyfill, ...plugins, ...command];
