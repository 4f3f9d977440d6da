// Runs in an engine with helpers of its own, and checks chains that mix those with the ones that `missing` adds.
import { apiOf } from './api.mjs';
import { model } from './model.mjs';
import { play } from './play.mjs';

const functionsOf = (owner) =>
  Reflect.ownKeys(owner).flatMap((key) => Object.values(Object.getOwnPropertyDescriptor(owner, key)));
const everyFunction = () => [Iterator, ...functionsOf(Iterator), ...functionsOf(Iterator.prototype)];

const has = (name) => name in Iterator || (name === 'dispose' ? Symbol.dispose : name) in Iterator.prototype;

const usesOf = ({ links, consumer }) => [...links, consumer].map(({ name }) => name);

/** The scenario with well-behaved sources, callbacks and arguments, where no engine has a fault. */
function tame({ source, links, consumer }) {
  const tameSource = ({ steps, wrapped }) => ({ steps: steps.map(() => ({ kind: 'value' })), close: 'fine', wrapped });
  const tameUse = (use) => ({
    ...use,
    callback: use.callback.map(({ kind }) => ({ kind: kind === 'throws' || use.name === 'flatMap' ? 'truthy' : kind })),
    count: Math.max(use.count, 1),
    other: tameSource(use.other),
    mode: use.mode === 'strict' ? 'shortest' : use.mode,
    swapNextFirst: 'no',
  });
  return { source: tameSource(source), links: links.map(tameUse), driving: [], consumer: tameUse(consumer) };
}

const resultsIn = (log) => log.filter((line) => / (gave|threw|called with) /.test(line));

function requireSame(actual, expected, scenario) {
  if (actual.join() !== expected.join()) throw new Error(JSON.stringify({ actual, expected, scenario }));
}

export function checkMixedChains(loadMissing, scenarios) {
  const before = everyFunction();
  const lacked = Object.keys(model).filter((name) => !has(name));
  loadMissing();
  const after = everyFunction();
  if (!before.every((value) => after.includes(value))) throw new Error('something was replaced');

  const mixing = scenarios.filter((scenario) => {
    const ours = usesOf(scenario).filter((name) => lacked.includes(name));
    return ours.length > 0 && ours.length < usesOf(scenario).length;
  });
  if (mixing.length < scenarios.length / 10) throw new Error(`only ${mixing.length} chains mix both kinds`);

  const api = apiOf(Iterator);
  // The engine's faults stay. So where sources misbehave, only the methods that we added give way to the model.
  const besideModel = { ...api, ...Object.fromEntries(lacked.map((name) => [name, model[name]])) };
  for (const scenario of mixing) {
    requireSame(resultsIn(play(api, tame(scenario))), resultsIn(play(model, tame(scenario))), tame(scenario));
    requireSame(play(api, scenario), play(besideModel, scenario), scenario);
  }
}
