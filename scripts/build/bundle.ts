// Rollup bundles what tsc wrote to build/js.
import { rollup, type OutputOptions, type Plugin, type RollupOptions } from 'rollup';
import { lower, minify } from './plugins.js';

export type Bundle = RollupOptions & { output: OutputOptions | OutputOptions[] };

export async function writeBundle({ output, ...options }: Bundle): Promise<void> {
  const bundle = await rollup({
    ...options,
    onwarn(warning) {
      throw new Error(warning.message);
    },
  });
  for (const target of [output].flat()) await bundle.write(target);
  await bundle.close();
}

/** A minified classic script. Old shells have no name for the global object but `this`. */
export const modernScript = (input: string, file: string, ...plugins: Plugin[]): Bundle => ({
  input,
  plugins,
  output: {
    file,
    format: 'iife',
    banner: '(function (global) {',
    footer: "})(typeof global === 'object' ? global : this);",
    plugins: [minify()],
  },
});

/** The same, for any engine. */
export const classicScript = (input: string, file: string, ...plugins: Plugin[]): Bundle =>
  modernScript(input, file, ...plugins, lower());
