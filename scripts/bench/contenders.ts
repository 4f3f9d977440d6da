// Who is measured on which engine.
import type { Way } from './guest/pipelines.js';

export interface Contender {
  way: Way;
  /** A module that runs first, in the contender's realm. */
  load: string;
}

const helpers = (load: string): Contender => ({ way: 'helpers', load });

export const AUTO = 'auto';
export const ALONE = 'engine alone';
export const CORE_JS = 'core-js';

const contenders = {
  [AUTO]: helpers("import 'iterator-exact/auto';"),
  [ALONE]: helpers(''),
  script: helpers("import 'iterator-exact/script';"),
  'modern-script': helpers("import 'iterator-exact/modern-script';"),
  [CORE_JS]: helpers("import 'core-js/es/symbol/dispose'; import 'core-js/es/iterator';"),
  'es-iterator-helpers': helpers("import 'es-iterator-helpers/auto';"),
  'iterator-helpers-polyfill': helpers("require('iterator-helpers-polyfill').installIntoGlobal();"),
  generators: { way: 'generators', load: '' },
  loop: { way: 'loop', load: '' },
} satisfies Record<string, Contender>;

const lineUp = (...names: (keyof typeof contenders)[]): Record<string, Contender> =>
  Object.fromEntries(names.map((name) => [name, contenders[name]]));

/** Where an engine has helpers, the other polyfills would mostly keep them, so they are left out. */
const WITH_NATIVES = lineUp(AUTO, ALONE, 'script', 'modern-script');

export const lineUps: Record<string, Record<string, Contender>> = {
  node26: WITH_NATIVES,
  chromium: WITH_NATIVES,
  firefox: WITH_NATIVES,
  jsc: WITH_NATIVES,
  bun: WITH_NATIVES,
  node20: lineUp(AUTO, CORE_JS, 'es-iterator-helpers', 'iterator-helpers-polyfill', 'generators', 'loop'),
  js102: lineUp(AUTO, CORE_JS, 'generators'),
  hermes: lineUp(AUTO, CORE_JS, 'generators'),
};
