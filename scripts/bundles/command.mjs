// The command, and what it sends into engines.
import { readFileSync } from 'node:fs';
import { forNode, INTERNAL_PROPERTIES, lowered, ONLY_WHAT_IS_USED, script } from './steps.mjs';

const RUNNER = 'spec-tests/runner';

/** Each is bundled into a file of its own, under its licence. */
const LIBRARIES = ['js-yaml', 'acorn', 'acorn-walk'];

const libraryOf = (id) => LIBRARIES.find((name) => id.replaceAll('\\', '/').includes(`/node_modules/${name}/`));

export const command = [
  {
    ...forNode(`${RUNNER}/entries`, ['main', 'command', 'quickjs-shell']),
    output: {
      dir: 'dist/cli',
      format: 'cjs',
      chunkFileNames: '[name].js',
      manualChunks: libraryOf,
      banner: ({ name }) =>
        LIBRARIES.includes(name) ? `/*! ${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}*/` : '',
    },
  },
  // The command sends these into engines, as text.
  ...['shell', 'browser', 'page', 'report', 'doctor'].map((name) =>
    script(`${RUNNER}/guest/${name}.ts`, `dist/cli/guest/${name}.js`, lowered),
  ),
  {
    ...script('polyfill/entries/async-prelude.ts', 'dist/cli/async-prelude.js', lowered, INTERNAL_PROPERTIES),
    ...ONLY_WHAT_IS_USED,
  },
];
