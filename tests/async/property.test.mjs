import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import * as asserting from '../../polyfill/entries/async.ts';
import { model } from './property/model.mjs';
import { chain, schedule } from './property/scenario.mjs';
import { chainOver, loopOver, script, streamOf, use } from './property/streams.mjs';
import { originOf, World } from './property/world.mjs';
import { entry, idle } from './support/entry.mjs';

const options = { seed: Number(process.env.PROPERTY_SEED ?? 2026), numRuns: Number(process.env.PROPERTY_RUNS ?? 4000) };

// A helper would catch an error that an assertion throws, so here they only take note.
const invariants = vi.hoisted(() => ({ checked: new Set(), broken: new Set() }));
vi.mock('../../polyfill/async/operations/assert.ts', () => ({
  assert: (holds, invariant) => void invariants[holds ? 'checked' : 'broken'].add(invariant),
}));

const DONE = 'done';
const PENDING = 'pending';

const uses = ({ stages }, ...names) =>
  stages.some(
    ({ name, behaviours = [] }) =>
      names.includes(name) || behaviours.some(({ chain }) => chain && uses(chain, ...names)),
  );

/** What each of `count` sequential calls gives, up to the first that gives no value. */
function expectedOf(description, count) {
  const { values, error } = model(description, 's');
  return [...values, error ? { error } : DONE].slice(0, count);
}

function follow(promise, outcomes) {
  const index = outcomes.push(PENDING) - 1;
  return promise.then(
    ({ done, value }) => (outcomes[index] = done ? DONE : value),
    (error) => (outcomes[index] = { error }),
  );
}

async function settleAll(world) {
  for (await idle(); world.pending.length; await idle()) {
    world.noteEnds();
    world.pending.pop()();
  }
}

const leftOpen = (world) => world.iterators.filter(({ hasEnded, closes }) => !hasEnded && !closes);

/** Plays a schedule, lets all settle, and closes the chain. */
async function play(AsyncIterator, description, steps) {
  const world = new World(AsyncIterator);
  const iterator = world.chain(description, 's');
  const nexts = [];
  const returns = [];
  for (const { action, ticks } of steps) {
    if (action === 'next') follow(iterator.next(), nexts);
    else if (action === 'return') follow(iterator.return(), returns);
    else world.pending.splice(action % world.pending.length, 1)[0]?.();
    if (ticks === Infinity) world.noteEnds(await idle());
    else for (let tick = 0; tick < ticks; tick++) await undefined;
  }
  await settleAll(world);
  const wasCutShort = returns.length > 0;
  follow(iterator.return(), returns);
  await settleAll(world);
  return { world, nexts, returns, wasCutShort };
}

/** Where a close has cut overlapping pulls short, a callback's error may take the place of an earlier value. */
function expectStart({ hasCutOverlap, thrown }, outcomes, expected) {
  const firstError = outcomes.findIndex((outcome) => thrown.includes(outcome.error));
  const length = hasCutOverlap && firstError >= 0 ? Math.min(firstError, expected.length) : expected.length;
  expect(outcomes.slice(0, length)).toEqual(expected.slice(0, length));
}

async function checkOverlap(AsyncIterator, description, steps) {
  invariants.broken.clear();
  const { world, nexts, returns, wasCutShort } = await play(AsyncIterator, description, steps);
  expect(nexts).not.toContain(PENDING);
  expect(returns).toEqual(returns.map(() => DONE));
  expect([...world.faults, ...leftOpen(world), ...invariants.broken]).toEqual([]);

  // After `return`, calls that were under way may be done early.
  const end = nexts.includes(DONE) ? nexts.indexOf(DONE) : nexts.length;
  const expected = expectedOf(description, wasCutShort ? end : nexts.length);
  expectStart(world, nexts, expected);
  if (world.hasCutOverlap) return;
  expect(nexts.slice(end)).toEqual(nexts.slice(end).map(() => DONE));
  if (!uses(description, 'drop', 'buffered')) {
    const delivered = nexts.filter((outcome) => typeof outcome === 'string').map(originOf);
    expect([...world.owed].filter((value) => !delivered.includes(value))).toEqual([]);
  }
}

describe('overlapping calls give the sequential result, lose no value, and close each iterator once', () => {
  const check = ({ AsyncIterator }, seed) =>
    fc.assert(
      fc.asyncProperty(chain, schedule, (description, steps) => checkOverlap(AsyncIterator, description, steps)),
      { seed, numRuns: options.numRuns },
    );

  it('in the package', () => check(entry, options.seed));

  it('in the source, which also asserts its invariants', async () => {
    await check(asserting, options.seed + 1);
    expect(invariants.checked.size).toBeGreaterThan(10);
  });
});

it('without overlap or a buffer, one thing happens at a time, and all is closed when the last call settles', async () => {
  const unbuffered = chain.filter((description) => !uses(description, 'buffered'));
  const property = fc.asyncProperty(unbuffered, fc.nat(12), async (description, count) => {
    const world = new World(entry.AsyncIterator);
    const iterator = world.chain(description, 's');
    const expected = expectedOf(description, count);
    const outcomes = [];
    const stateAtEnd = (async () => {
      while (outcomes.length < expected.length) await follow(iterator.next(), outcomes);
      if (typeof outcomes.at(-1) !== 'object' && outcomes.at(-1) !== DONE) await iterator.return();
      return [...world.pending, ...leftOpen(world)];
    })();
    await settleAll(world);
    expect([outcomes, await stateAtEnd, world.faults]).toEqual([expected, [], []]);
    expect(world.mostPending).toBeLessThanOrEqual(1);
  });
  await fc.assert(property, { ...options, numRuns: options.numRuns / 2 });
});

it('a consumer that waits for each value has one thing under way, and one more for each place in a buffer', async () => {
  const flat = chain.filter((description) => !uses(description, 'flatMap'));
  const property = fc.asyncProperty(flat, fc.infiniteStream(fc.nat(20)), async (description, picks) => {
    const world = new World(entry.AsyncIterator);
    const outcomes = [];
    const consumer = world.chain(description, 's').forEach((value) => outcomes.push(value));
    follow(
      consumer.then(() => ({ done: true })),
      [],
    ).then((last) => outcomes.push(last));
    for (await idle(); world.pending.length; await idle()) {
      world.pending.splice(picks.next().value % world.pending.length, 1)[0]();
    }
    const places = description.stages.reduce((all, { name, count }) => all + (name === 'buffered' ? count : 0), 0);
    expectStart(world, outcomes, expectedOf(description, Infinity));
    expect(world.mostPending).toBeLessThanOrEqual(1 + places);
  });
  await fc.assert(property, { ...options, numRuns: options.numRuns / 2 });
});

it('a chain over a real stream gets what for await gets, and leaves nothing open', async () => {
  const property = fc.asyncProperty(script, use, async (drawn, usage) => {
    const count = drawn.bursts.reduce((all, { size }) => all + size, 0);
    const stopAfter = Math.max(1, drawn.ending === 'silence' ? Math.min(usage.stopAfter, count) : usage.stopAfter);
    // Nothing can end a loop that waits for a silent stream, or interrupt the read of a web stream's iterator.
    fc.pre(drawn.ending !== 'silence' || (count > 0 && !(drawn.kind === 'web' && usage.isIteratorTaken)));

    const expected = await loopOver(streamOf(drawn).stream, { ...usage, stopAfter });
    const { stream, isReleased } = streamOf(drawn);
    expect(await loopOver(chainOver(entry, stream, usage), { ...usage, stopAfter })).toEqual(expected);
    expect(isReleased()).toBe(true);
  });
  await fc.assert(property, { ...options, numRuns: options.numRuns / 2, timeout: 60_000 });
});
