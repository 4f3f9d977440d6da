import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { model } from './model.mjs';
import { play, scenarios } from './scenario.mjs';

const seed = Number(process.env.PROPERTY_SEED ?? 262);
const numRuns = Number(process.env.PROPERTY_RUNS ?? 3000);

/** The methods that `Iterator` has now, as receiver-first functions. */
export function apiOf(Iterator) {
  const entries = Object.keys(model).map((name) => {
    const method = Iterator.prototype[name === 'dispose' ? Symbol.dispose : name];
    return [name, Iterator[name] ?? ((receiver, ...args) => Reflect.apply(method, receiver, args))];
  });
  return Object.fromEntries(entries);
}

/** Throws the smallest scenario in which the effects of `api` and of the model differ. */
export function compareWithModel(api) {
  const property = fc.property(scenarios, (scenario) => deepStrictEqual(play(api, scenario), play(model, scenario)));
  fc.assert(property, { seed, numRuns, includeErrorInReport: true });
  return numRuns;
}
