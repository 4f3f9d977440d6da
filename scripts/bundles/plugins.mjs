// The bundler plugins, and the polyfill in the form that they add to a build.
import { readdirSync } from 'node:fs';
import { CJS, ESM, forNode, INTERNAL_PROPERTIES, lowered, script, typescript } from './steps.mjs';

const bundlerPlugins = {
  ...forNode('plugins/entries', ['vite', 'rollup', 'esbuild', 'webpack']),
  output: [ESM, CJS].map(({ dir, format, extension }) => ({
    dir,
    format,
    entryFileNames: `[name].${extension}`,
    chunkFileNames: `internal/plugin-[name].${extension}`,
    // `require` gives the function itself, and code compiled from `import` finds it as `default`.
    footer: ({ isEntry }) => (isEntry && format === 'cjs' ? 'module.exports.default = module.exports;' : ''),
  })),
};

/** What the plugins put into a build when only some features are wanted. */
const partialScripts = readdirSync('plugins/scripts').flatMap((file) => {
  const [input, name] = [`plugins/scripts/${file}`, file.replace('.ts', '.js')];
  return [
    script(input, `dist/partial/${name}`, lowered, INTERNAL_PROPERTIES),
    script(input, `dist/partial/modern-${name}`, typescript, INTERNAL_PROPERTIES),
  ];
});

export const plugins = [bundlerPlugins, ...partialScripts];
