// Who is measured on which engine.
import type { Way } from './guest/pipelines.js';
import { buildRelease } from './release.js';

export interface Contender {
  way: Way;
  /** A module that runs first, in the contender's realm. */
  load: string;
  /** Gives the folder that `load` is resolved from, if that is not this checkout. */
  folder?: () => string;
}

const helpers = (load: string): Contender => ({ way: 'helpers', load });

export const AUTO = 'auto';
export const ALONE = 'engine alone';
export const RELEASED = 'released auto';
export const RELEASED_SCRIPT = 'released script';
export const CORE_JS = 'core-js';

/** Each installs all that it has for sync iterators. They are named as their packages are. */
export const rivals = {
  [CORE_JS]: helpers("import 'core-js/es/symbol/dispose'; import 'core-js/es/iterator';"),
  'es-iterator-helpers': helpers("import 'es-iterator-helpers/auto';"),
  // It works only in strict mode, which its ES module would lose in a bundle.
  'iterator-helpers-polyfill': helpers("require('iterator-helpers-polyfill').installIntoGlobal();"),
};

export const ours = helpers("import 'iterator-exact/auto';");

const script = helpers("import 'iterator-exact/script';");

const contenders = {
  [AUTO]: ours,
  [ALONE]: helpers(''),
  script,
  [RELEASED]: { ...ours, folder: buildRelease },
  [RELEASED_SCRIPT]: { ...script, folder: buildRelease },
  ...rivals,
  generators: { way: 'generators', load: '' },
  loop: { way: 'loop', load: '' },
} satisfies Record<string, Contender>;

type Name = keyof typeof contenders;

const lineUp = (...names: Name[]): Record<string, Contender> =>
  Object.fromEntries(names.map((name) => [name, contenders[name]]));

/** Where an engine has helpers, the other polyfills would mostly keep them, so they are left out. */
const WITH_NATIVES = lineUp(AUTO, ALONE, 'script', RELEASED, RELEASED_SCRIPT);
const WITHOUT_NATIVES = lineUp(AUTO, RELEASED, CORE_JS, 'generators');

export const lineUps: Record<string, Record<string, Contender>> = {
  node26: WITH_NATIVES,
  chromium: WITH_NATIVES,
  firefox: WITH_NATIVES,
  jsc: WITH_NATIVES,
  bun: WITH_NATIVES,
  node20: { ...WITHOUT_NATIVES, ...lineUp(...(Object.keys(rivals) as Name[]), 'loop') },
  js102: WITHOUT_NATIVES,
  hermes: WITHOUT_NATIVES,
};
