// The command, and what it sends into engines.
import { readFileSync } from 'node:fs';
import { forNode, INTERNAL_PROPERTIES, lowered, ONLY_WHAT_IS_USED, script } from './steps.mjs';

const RUNNER = 'spec-tests/runner';

export const command = [
  {
    ...forNode(`${RUNNER}/entries`, ['main', 'command', 'quickjs-shell']),
    output: {
      dir: 'dist/cli',
      format: 'cjs',
      chunkFileNames: '[name].js',
      manualChunks: (id) => (id.includes('js-yaml') ? 'js-yaml' : undefined),
      banner: ({ name }) => (name === 'js-yaml' ? `/*! ${readFileSync('node_modules/js-yaml/LICENSE', 'utf8')}*/` : ''),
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
