// Who is measured on which engine. `load` is run first, in a process of its own.

const helpers = (load) => ({ way: 'helpers', load });

export const OURS = 'iterator-exact';

export const contenders = {
  [OURS]: helpers(
    "if (typeof Iterator === 'function') require('iterator-exact/install').install({ force: true });" +
      "else require('iterator-exact/auto');",
  ),
  'core-js': helpers("require('core-js/es/iterator');"),
  'es-iterator-helpers': helpers("require('es-iterator-helpers/auto');"),
  'iterator-helpers-polyfill': helpers("require('iterator-helpers-polyfill').installIntoGlobal();"),
  native: helpers(''),
  generators: { way: 'generators', load: '' },
  loop: { way: 'loop', load: '' },
};

const BY_HAND = ['generators', 'loop'];

/** Where an engine has helpers, the other polyfills would mostly keep them, so they are left out. */
export const lineUps = {
  node20: [OURS, 'core-js', 'es-iterator-helpers', 'iterator-helpers-polyfill', ...BY_HAND],
  node26: [OURS, 'native', ...BY_HAND],
  bun: [OURS, 'native', ...BY_HAND],
  hermes: [OURS, 'core-js', ...BY_HAND],
};
