import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { model } from './model.mjs';
import { play } from './play.mjs';
import { scenarios } from './scenario.mjs';

const seed = Number(process.env.PROPERTY_SEED ?? 262);
const numRuns = Number(process.env.PROPERTY_RUNS ?? 3000);

/** Throws the smallest scenario in which the effects of `api` and of the model differ. */
export function compareWithModel(api) {
  const property = fc.property(scenarios, (scenario) => deepStrictEqual(play(api, scenario), play(model, scenario)));
  fc.assert(property, { seed, numRuns, includeErrorInReport: true });
  return numRuns;
}
