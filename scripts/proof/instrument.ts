// Counts how often each statement and branch of the polyfill runs.
import { babel } from '@rollup/plugin-babel';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import type { FileCoverageData } from 'istanbul-lib-coverage';
import { createInstrumenter, type InstrumenterOptions } from 'istanbul-lib-instrument';
import { rollup } from 'rollup';
import { stripAssertions } from '../build/strip-assertions.mjs';

export type Coverage = Record<string, FileCoverageData>;

export interface Spot {
  kind: 'statement' | 'branch';
  place: string;
  isReached: boolean;
}

const TYPES_ONLY = { allowDeclareFields: true, optimizeConstEnums: true };

/** A script that declares `entry`, the exports of `input`. The files that match count in the global `__coverage__`. */
export async function instrument(input: string, counted: RegExp): Promise<string> {
  const instrumenter = createInstrumenter({
    esModules: true,
    coverageGlobalScope: 'globalThis',
    coverageGlobalScopeFunc: false,
  } as Partial<InstrumenterOptions>);
  const bundle = await rollup({
    input,
    plugins: [
      nodeResolve({ extensions: ['.ts'] }),
      babel({
        extensions: ['.ts'],
        presets: [['@babel/preset-typescript', TYPES_ONLY]],
        plugins: [stripAssertions],
        babelHelpers: 'inline',
        retainLines: true,
      }),
      {
        name: 'instrument',
        transform: (code, id) => (counted.test(id) ? instrumenter.instrumentSync(code, id) : null),
      },
    ],
  });
  return (await bundle.generate({ format: 'iife', name: 'entry' })).output[0].code;
}

export const spotsOf = (coverage: Coverage): Spot[] =>
  Object.values(coverage).flatMap(({ path, s, statementMap, b, branchMap }) => {
    const spot = (kind: Spot['kind'], line: number, hits: number): Spot => ({
      kind,
      place: `${path}:${line}`,
      isReached: hits > 0,
    });
    return [
      ...Object.entries(s).map(([id, hits]) => spot('statement', statementMap[id].start.line, hits)),
      ...Object.entries(b).flatMap(([id, arms]) => arms.map((hits) => spot('branch', branchMap[id].line, hits))),
    ];
  });
