// Runs inside the engine, and has the contenders take turns.
import type { Timed } from './side.js';

type Side = (Timed | null)[];

declare const $262: { evalScript(source: string): void; global: { TIMED: Side }; createRealm(): typeof $262 };

const WARM_UP = { passes: 6, milliseconds: 6 };
const SAMPLE = { passes: 9, milliseconds: 10 };

export interface Turns {
  /** By contender and then by pipeline; 0 where it could not run. */
  times: number[][];
  checksums: number[];
}

/** Runs a contender's script, which sets the global `TIMED`, in a realm of its own. */
export function loadSide(script: string): Side {
  const realm = $262.createRealm();
  realm.evalScript(script);
  return realm.global.TIMED;
}

export function takeTurns(sides: Side[]): Turns {
  const fastest = ({ passes, milliseconds }: typeof SAMPLE): number[][] => {
    const times = sides.map((side) => side.map((timed): number => (timed ? Infinity : 0)));
    for (let pass = 0; pass < passes; pass++) {
      sides[0].forEach((_, pipeline) =>
        sides.forEach((side, index) => {
          const time = side[pipeline]?.nanosecondsPerItem(milliseconds) ?? 0;
          times[index][pipeline] = Math.min(times[index][pipeline], Number(time.toPrecision(3)));
        }),
      );
    }
    return times;
  };

  // All pipelines warm up together, so that call sites are as polymorphic as in an application.
  fastest(WARM_UP);
  const times = fastest(SAMPLE);
  const checksums = sides[0].map((_, pipeline) => {
    const all = sides.map((side) => side[pipeline]?.checksum() ?? 0).filter(Boolean);
    if (all.some((checksum) => checksum !== all[0]))
      throw new Error(`pipeline ${pipeline + 1} gives ${all.join(', ')}`);
    return all[0] ?? 0;
  });
  return { times, checksums };
}
