// Which build an engine can parse. Engines are named as browserslist, esbuild or webpack name them.

/** The first version that runs the lowered build, and the first that has the default build's private fields. */
const FIRST_VERSIONS: Record<string, [lowered: number, modern: number] | undefined> = {
  and_chr: [49, 74],
  and_ff: [42, 90],
  android: [49, 74],
  bb: [Infinity, Infinity],
  chrome: [49, 74],
  deno: [0, 1],
  edge: [13, 79],
  electron: [0.37, 6],
  es: [6, 2022],
  esnext: [0, 0],
  firefox: [42, 90],
  ie: [Infinity, Infinity],
  ie_mob: [Infinity, Infinity],
  ios: [10, 14.5],
  ios_saf: [10, 14.5],
  node: [6, 12],
  op_mob: [36, 53],
  opera: [36, 62],
  safari: [10, 14.1],
  samsung: [5, 11],
};

function runs(engine: string): { lowered: boolean; modern: boolean } {
  // With no number, as in `safari TP`, the newest version is meant.
  const [, name = '', number = Number.MAX_VALUE] = /^([a-z_]+) ?(\d+(?:\.\d+)?)?/.exec(engine.toLowerCase()) ?? [];
  // An engine that we do not know gets the lowered build, and no warning.
  const [lowered, modern] = FIRST_VERSIONS[name] ?? [0, Infinity];
  return { lowered: Number(number) >= lowered, modern: Number(number) >= modern };
}

export const needsLowering = (engines: string[]): boolean => !engines.every((engine) => runs(engine).modern);

/** An engine that cannot run even the lowered build. */
export const findEs5Engine = (engines: string[]): string | undefined => engines.find((engine) => !runs(engine).lowered);
