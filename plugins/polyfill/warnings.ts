// What a plugin says of an output that it cannot cover.

export const es5Target = (engine: string): string =>
  `the polyfill needs ES2015, so it is a syntax error on the target "${engine}". Raise the target, ` +
  'or take the plugin out and follow "ES5 engines" in the set-up guide of iterator-exact.';

export const copiedScript = (file: string): string =>
  `${file} is copied and not bundled, so it gets no polyfill. If it runs as a worker or a worklet, ` +
  'build it as one or as an entry, or load iterator-exact/script.js first in it.';

export const earlierImport = (file: string, request: string, cure: string): string =>
  `${file} imports "${request}", which runs before the polyfill. ${cure}`;

export const earlierScript = (page: string): string =>
  `${page} has a script that is not bundled, and may run before the polyfill. ` +
  'Import it from a module, or load iterator-exact/script.js in a script element before it.';

export const lateLowered = (file: string): string =>
  `${file} imports the lowered build, but the default one was already chosen. Set a target, or move the import to an entry.`;

export const tooOld = (needs: string): string =>
  `the plugin needs ${needs}. Import iterator-exact/auto first in each entry instead.`;
